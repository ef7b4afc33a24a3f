(* Unsigned arithmetic and bit operations on INTEGER. *)
INTERFACE Word = GenWord(WordRep) END Word.
