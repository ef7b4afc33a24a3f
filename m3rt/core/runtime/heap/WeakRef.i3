INTERFACE WeakRef;
(* A weak reference names a traced object without keeping it alive. It dies,
   for good, when a collection finds the object unreachable.

   An object is reachable if traced references lead to it from a thread's
   variables, from a global variable, or from another object whose clean-up
   is still to come. So if one such object refers to another, the first is
   cleaned up first; in a cycle of them, any one is. Stacks are scanned
   conservatively, so a stale word on one may delay a death. *)

TYPE
  T = RECORD byte: ARRAY [0 .. 7] OF BITS 8 FOR [0 .. 255] END;
  (* Only copy it, compare it, or pass it to "ToRef". *)

  CleanUpProc = PROCEDURE (READONLY w: T; r: REFANY);

PROCEDURE FromRef (r: REFANY; p: CleanUpProc := NIL): T;
(* A new weak reference "w" to "r". Unless "p" is NIL, "p(w, r)" is called
   some time after "w" dies, in a thread that holds no mutex and serves all
   clean-ups, one at a time. "p" may make "r" reachable again, and may make a
   new weak reference to it. Clean-ups do not run when the program ends.

   It is a checked runtime error if "r" is NIL. *)

PROCEDURE ToRef (w: T): REFANY;
(* The object that "w" names, or NIL if "w" has died. *)

END WeakRef.
