(* References are equal by location, dereference implicitly for fields and elements, and carry their allocated type. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Cell = REF INTEGER; Apple = BRANDED REF INTEGER; Pear = BRANDED REF INTEGER; Named = BRANDED "ref" & "erence" REF INTEGER;
  Spot = RECORD x, y := 1 END; Chain = REF REF REF Spot; Action = REF PROCEDURE (): Cell;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Shared(): Cell = BEGIN RETURN a END Shared;
PROCEDURE Kind(r: REFANY): INTEGER =
  BEGIN TYPECASE r OF Apple => RETURN 1 | Pear => RETURN 2 | Named => RETURN 3 | REF INTEGER => RETURN 4 | REF CARDINAL => RETURN 5 ELSE RETURN 0 END END Kind;
VAR a, b := NEW(Cell); chain := NEW(Chain); act := NEW(Action); any: REFANY; raw := NEW(UNTRACED REF ARRAY OF Spot, 3); where: ADDRESS := raw; text := NEW(REF TEXT);
BEGIN
  a^ := 5; b^ := 5; Y(a = b); Y(a^ = b^); b := a; INC(b^); N(a^); any := a; Y(any = b); Y(NIL # any); L(" identity");
  chain^ := NEW(REF REF Spot); chain^^ := NEW(REF Spot, y := 7); N(chain^^^.x); N(chain^^.y); N(-chain^^.y); L("chain");
  act^ := Shared; act^()^ := 9; Shared()^ := Shared()^ + 1; N(-a^); text^ := "boxed"; L(text^);
  N(Kind(NEW(Apple))); N(Kind(NEW(Pear))); N(Kind(NEW(Named))); N(Kind(a)); N(Kind(NEW(REF CARDINAL))); N(Kind(NEW(REF [0..9]))); N(Kind(chain)); L("kinds");
  raw[2] := Spot{3, 4}; raw[0] := raw^[2]; N(raw[0].y); N(NUMBER(raw^)); Y(where = raw); Y(where # NIL); Y(where <= where); Y(where < where); L(" untraced");
  b := any; NARROW(any, Cell)^ := 2; N(b^); any := NIL; b := any; Y(b = NIL); L(" narrowed")
END Main.
