UNSAFE INTERFACE RTShape;
(* Access to a variable by its "RT0.Shape". The compiler emits shapes only
   for programs that hold this interface. *)

IMPORT RT0;

TYPE Place = RECORD base: ADDRESS; bit: CARDINAL := 0 END;
(* "bit" counts from "base" as the offsets of packed fields do: from the low end
   of a byte on a little-endian target, and from the high end on another. *)

PROCEDURE Field (record: RT0.Shape; index: CARDINAL): RT0.Part;
PROCEDURE Element (READONLY first: Place; stride, index: CARDINAL): Place;
(* Where an element lies, if each is "stride" bits after the one before. *)

PROCEDURE Load (READONLY at: Place; bits: [0 .. 64]): LONGINT;
PROCEDURE Store (READONLY at: Place; bits: [0 .. 64]; value: LONGINT);
(* Read or write an unsigned integer that is "bits" wide. *)

PROCEDURE FirstMethod (type: RT0.Type): ADDRESS;
(* The procedure in the first slot of an object type that has methods. *)

END RTShape.
