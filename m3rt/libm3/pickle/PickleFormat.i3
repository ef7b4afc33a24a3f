INTERFACE PickleFormat;
(* The constants of the format that docs/pickles.md describes. Stored pickles
   depend on every one of them. *)

CONST
  Magic = "\211M3P";
  Version = 1;
  ChecksumBytes = 4;

  PointersPerByte = 8;
  (* A block ends with a zero byte for each so many pointers in its referent.
     Thus no block is tiny next to the memory that it makes a reader take. *)

TYPE Tag = {Nil, Earlier, Special, Text, WideText, Atom, Referent, PseudoPointer};

EXCEPTION Error(TEXT);
(* Raised below the public interfaces, each of which has an "Error" of its own. *)

END PickleFormat.
