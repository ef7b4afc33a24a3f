(* Unsigned arithmetic and bit operations on LONGINT. *)
INTERFACE Long = GenWord(LongRep) END Long.
