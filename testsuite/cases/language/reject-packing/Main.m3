(* BITS FOR takes a constant number of bits that can hold every value. *)
MODULE Main;
VAR width := 8;
TYPE
  Fine = RECORD a: BITS 3 FOR [0..7]; b: BITS 4 FOR [-8..7]; c: BITS 9 FOR BOOLEAN END;
  Unsigned = BITS 3 FOR [0..8]; (* ERROR bad-packing *)
  Signed = BITS 4 FOR [-9..7]; (* ERROR bad-packing *)
  Letter = BITS 7 FOR CHAR; (* ERROR bad-packing *)
  Float = BITS 16 FOR REAL; (* ERROR bad-packing *)
  Pointer = BITS 8 FOR REFANY; (* ERROR bad-packing *)
  Marks = BITS 4 FOR SET OF [0..4]; (* ERROR bad-packing *)
  Negative = BITS -1 FOR BOOLEAN; (* ERROR bad-packing *)
  Varying = BITS width FOR CHAR; (* ERROR not-constant *)
  Fraction = BITS 8.0 FOR CHAR; (* ERROR wrong-type *)
BEGIN
END Main.
