(* A declaration that is wrong draws one error, and its uses draw none. *)
MODULE Main;
TYPE Broken = Missing; (* ERROR undeclared-name *)
CONST Bad = 1 + TRUE; (* ERROR bad-operands *)
TYPE Holder = RECORD part: Broken; row: ARRAY [0..Bad] OF Broken END; Sub = Broken OBJECT n: INTEGER OVERRIDES m := Use END; Marks = SET OF Broken;
EXCEPTION Carry(Broken);
VAR b: Broken; h: Holder; s: Sub; guessed := Bad; r: REF Broken;
PROCEDURE Use(VAR x: Broken; y := Bad): Broken RAISES {Carry} = BEGIN IF x THEN RAISE Carry(y) END; RETURN x.field[y]^ END Use;
BEGIN
  b := NEW(Broken, x := 1); h.part := Broken{1, 2}; h.row[3] := b + 1; INC(guessed); s.other(b); r^ := -b; b(1);
  FOR i := b TO Bad BY b DO guessed := i END; CASE b OF Bad => | 1 => ELSE END; TYPECASE b OF Broken(x) => EVAL x.y | Sub => ELSE END;
  LOCK b DO EVAL ORD(b) + NUMBER(h.row) + BYTESIZE(Holder) + LAST(Broken) END; EVAL b IN Marks{b..Bad}; EVAL NARROW(b, Sub).n; EVAL SUBARRAY(b, b, b);
  TRY EVAL Use(guessed) EXCEPT Carry(c) => WITH d = c DO d := 1 END END
END Main.
