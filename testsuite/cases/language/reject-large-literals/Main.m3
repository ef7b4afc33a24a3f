(* A literal must fit its type: as a signed value in decimal, as a word with a base. *)
MODULE Main;
CONST
  Last = 9223372036854775807L; Bits = 16_FFFFFFFFFFFFFFFFL; Float = 1.0D308;
  Decimal = 9223372036854775808; (* ERROR literal-too-large *)
  Long = 9223372036854775808L; (* ERROR literal-too-large *)
  Based = 16_10000000000000000; (* ERROR number-too-large *)
  Endless = 123456789012345678901234567890123456789012345L; (* ERROR number-too-large *)
  Single = 1.0E39; (* ERROR number-too-large *)
BEGIN
END Main.
