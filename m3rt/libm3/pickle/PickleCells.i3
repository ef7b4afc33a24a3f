UNSAFE INTERFACE PickleCells;
(* The cells of unions that one pickle has met, numbered from 1.

   COERCE lets one cell be reached as a subtype and as a supertype. It is
   written once for each cell type that it is reached as, so that the reader
   checks it against each. Cells are numbered apart from references, so none
   can turn up as a REFANY. *)

IMPORT PickleSlots;
FROM PickleFormat IMPORT Error;

TYPE T <: ROOT; (* "NEW(T)" has none *)

PROCEDURE Meet (t: T; READONLY slot: PickleSlots.Slot): CARDINAL;
(* For a writer: the number of the cell in "slot", or 0 if it is met for the
   first time. *)

PROCEDURE Add (t: T; READONLY slot: PickleSlots.Slot; ref: REFANY): CARDINAL;
(* For a reader: number the cell that it has just made for "slot". *)

PROCEDURE Store (t: T; READONLY slot: PickleSlots.Slot; number: CARDINAL) RAISES {Error};
(* Put that cell in "slot". It must be of the slot's variant and type. *)

PROCEDURE CheckFinite (t: T) RAISES {Error};
(* No cell may contain itself, except by way of a reference: no program can
   make such a value, and "=" on it would never end. *)

END PickleCells.
