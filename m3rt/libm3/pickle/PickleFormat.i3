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

  MaxFreeBytes = 1024 * 1024;
  (* An element such as an empty set takes memory, but no byte of a block. This
     is how much a reader gives to open arrays of those, in one pickle. *)

TYPE Tag = {Nil, Earlier, Special, Text, WideText, Atom, Referent, PseudoPointer};

EXCEPTION Error(TEXT);
(* Raised below the public interfaces, each of which has an "Error" of its own. *)

END PickleFormat.
