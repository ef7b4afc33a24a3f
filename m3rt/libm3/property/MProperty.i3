INTERFACE MProperty;
(* Property sets that threads can share. *)

IMPORT Property, Thread;

TYPE
  Set <: Set_public;
  Set_public = Property.Set OBJECT m: Thread.Mutex END;
  (* Every method holds "m" while it runs. *)

PROCEDURE New (): Set;
(* An empty set, with a mutex of its own. *)

END MProperty.
