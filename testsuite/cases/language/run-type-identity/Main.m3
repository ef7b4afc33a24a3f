(* A type written twice, in any units and with any unrolling, is one type at run time; any difference makes two. *)
MODULE Main;
IMPORT IO, Far;
EXCEPTION Near;
TYPE
  Even = REF RECORD n: INTEGER; next: REF RECORD n: INTEGER; next: Even END END;
  Ping = OBJECT other: Pong END; Pong = OBJECT other: Ping END;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Nop(<*UNUSED*> r: ROOT) = BEGIN END Nop;
PROCEDURE Nap(<*UNUSED*> r: ROOT) = BEGIN END Nap;
BEGIN
  Y(ISTYPE(Far.Make(0), Even)); Y(ISTYPE(Far.Make(1), Ping)); Y(ISTYPE(Far.Make(1), Pong)); Y(ISTYPE(Far.Make(2), REF ARRAY [1..2 + 2], BOOLEAN OF {A, B}));
  Y(ISTYPE(Far.Make(3), REF RECORD a := 1; b: INTEGER := 1 END)); Y(ISTYPE(Far.Make(4), OBJECT METHODS m(x := 'x') RAISES {Far.Two, Far.One} := Far.Act END));
  Y(ISTYPE(Far.Make(5), REF RECORD t := "te" & "xt"; s := SET OF [0..3]{1..2} END)); Y(ISTYPE(Far.Make(6), REF PROCEDURE (VALUE a: CHAR; b: CHAR) RAISES {})); L(" same");
  Y(ISTYPE(Far.Make(2), REF ARRAY [0..3], BOOLEAN OF {A, B})); Y(ISTYPE(Far.Make(2), REF ARRAY OF ARRAY BOOLEAN OF {A, B})); Y(ISTYPE(Far.Make(3), REF RECORD a, b := 2 END));
  Y(ISTYPE(Far.Make(3), REF RECORD b, a := 1 END)); Y(ISTYPE(Far.Make(3), REF RECORD a, b: INTEGER END)); Y(ISTYPE(Far.Make(6), REF PROCEDURE (a, c: CHAR)));
  Y(ISTYPE(Far.Make(7), BRANDED REF CHAR)); Y(ISTYPE(Far.Make(8), REF PROCEDURE () RAISES {Near})); L(" different");
  Y(TYPECODE(OBJECT END) = TYPECODE(ROOT OBJECT END)); Y(TYPECODE(OBJECT END) = TYPECODE(ROOT)); Y(TYPECODE(REF BITS 8 FOR CHAR) = TYPECODE(REF CHAR));
  Y(TYPECODE(OBJECT METHODS m() END) = TYPECODE(OBJECT METHODS m() := NIL END)); Y(TYPECODE(OBJECT METHODS m() := Nop END) = TYPECODE(OBJECT METHODS m() := Nap END));
  Y(TYPECODE(REF [FALSE..TRUE]) = TYPECODE(REF BOOLEAN)); Y(TYPECODE(REF {A, B}) = TYPECODE(REF {B, A})); L(" codes");
  Y(TYPECODE(Far.Make(0)) = TYPECODE(Even)); Y(TYPECODE(Far.Make(9)) = TYPECODE(NULL)); Y(TYPECODE(NULL) = TYPECODE(ROOT)); L(" values")
END Main.
