(* A constant cannot need its own value, nor a variable its own type. *)
MODULE Main;
CONST Fine = BYTESIZE(REF ARRAY [0..Fine] OF REAL);
VAR size := BITSIZE(size); typed: INTEGER := typed + 1;
CONST Next = Next + 1; (* ERROR illegal-recursion *)
CONST Hen = Egg; Egg = Hen; (* ERROR illegal-recursion *)
CONST Row = ARRAY [0..1] OF INTEGER{1, Row[0]}; (* ERROR illegal-recursion *)
CONST Typed: [0..Typed] = 0; (* ERROR illegal-recursion *)
VAR same := same; (* ERROR illegal-recursion *)
VAR one := other; other := one; (* ERROR illegal-recursion *)
VAR grown: ARRAY [0..BYTESIZE(grown)] OF CHAR; (* ERROR illegal-recursion *)
VAR made := Make(); PROCEDURE Make(): ARRAY [0..LAST(made)] OF CHAR = BEGIN LOOP END END Make; (* ERROR illegal-recursion *)
PROCEDURE Inner() =
  CONST Fine = Fine + 1; (* ERROR illegal-recursion *)
  BEGIN END Inner;
BEGIN
END Main.
