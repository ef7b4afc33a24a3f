(* Indexes and set elements are ordinal, and a type must fit in memory. *)
MODULE Main;
CONST Size = 10;
TYPE
  Fine = ARRAY BOOLEAN, CHAR OF SET OF [0..1023];
  ByReal = ARRAY REAL OF CHAR; (* ERROR wrong-type *)
  ByText = ARRAY [0..1], TEXT OF CHAR; (* ERROR wrong-type *)
  ByCount = ARRAY Size OF CHAR; (* ERROR wrong-kind *)
  OfText = SET OF TEXT; (* ERROR wrong-type *)
  OfSets = SET OF SET OF BOOLEAN; (* ERROR wrong-type *)
  Vast = ARRAY INTEGER OF CHAR; (* ERROR too-large *)
  Product = ARRAY [0..16_7FFFFFF], [0..16_7FFFFFF], [0..16_7FFFFFF] OF CHAR; (* ERROR too-large *)
  All = SET OF INTEGER; (* ERROR too-large *)
BEGIN
END Main.
