INTERFACE RTutils;
(* A census of the traced heap, printed on standard error. *)

TYPE HeapPresentation = {ByTypecode, ByNumber, ByByteCount};

PROCEDURE Heap (suppressZeros := FALSE; presentation := HeapPresentation.ByTypecode;
                byTypeHierarchy := FALSE; window := LAST(INTEGER));
(* Collect, then list for each type how many objects survive and their bytes,
   in the order of "presentation" (largest first), and for at most "window"
   types. "suppressZeros" leaves out the types without any. "byTypeHierarchy"
   adds a second table in which each type counts its subtypes too. *)

PROCEDURE NewHeap (suppressZeros := TRUE; presentation := HeapPresentation.ByTypecode;
                   byTypeHierarchy := FALSE; window := LAST(INTEGER));
(* Likewise for the change since the last call of either. *)

END RTutils.
