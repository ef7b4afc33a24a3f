(* A fixed array is indexed by any ordinal type, and is assigned and compared by shape, not by index. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Side = {Left, Right};
  Cube = ARRAY Side, ['x'..'z'], [-1..0] OF INTEGER;
  Spelled = ARRAY Side OF ARRAY ['x'..'z'] OF ARRAY [-1..0] OF INTEGER;
  Plain = ARRAY [0..1], [0..2], BOOLEAN OF INTEGER;
  Top = ARRAY [LAST(INTEGER) - 2..LAST(INTEGER)] OF CHAR; Bottom = ARRAY [FIRST(INTEGER)..FIRST(INTEGER) + 2] OF CHAR;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Corner(VAR c: Spelled) = BEGIN c[Side.Right]['z'][0] := -1 END Corner;
PROCEDURE Rebased(VAR p: Plain): INTEGER = BEGIN INC(p[0, 0, FALSE], 100); RETURN p[1, 0, TRUE] END Rebased;
PROCEDURE Made(): Plain = BEGIN RETURN cube END Made;
VAR cube: Cube; plain: Plain; n := 0; top := Top{'a', 'b', 'c'}; bottom: Bottom := top; count := ARRAY CHAR OF [0..9]{0, ..}; far := LAST(INTEGER); r := NEW(REF Cube);
BEGIN
  FOR s := FIRST(cube) TO LAST(cube) DO
    FOR c := FIRST(cube[s]) TO LAST(cube[s]) DO
      FOR i := FIRST(cube[s, c]) TO LAST(cube[s][c]) DO cube[s, c, i] := n; INC(n) END
    END
  END;
  plain := cube; N(plain[0, 1, TRUE]); N(plain[1, 2, FALSE]); Y(plain = cube); Corner(cube); Y(plain = cube); L(" shapes");
  N(Rebased(cube)); N(cube[Side.Left, 'x', -1]); N(Made()[1, 2][TRUE]); L("rebased");
  cube[Side.Left] := plain[1]; cube[Side.Right, 'y'] := cube[Side.Left, 'z']; N(cube[Side.Left, 'x', 0]); N(cube[Side.Right, 'y', -1]); L("rows");
  r^ := plain; N(r[Side.Right, 'x', -1]); N(r^[Side.Left]['z', 0]); N(NUMBER(r^)); N(NUMBER(r[Side.Left])); L("heap");
  L(Fmt.Char(top[far]) & Fmt.Char(top[far - 2]) & Fmt.Char(bottom[-far - 1]) & Fmt.Char(bottom[-far]));
  FOR c := '\376' TO LAST(CHAR) DO INC(count[c], ORD(c) - 250) END; N(count['\376']); N(count['\377']); N(count['\000']); L("high characters");
  Y(TYPECODE(REF Cube) = TYPECODE(REF Spelled)); Y(TYPECODE(REF Cube) = TYPECODE(REF Plain)); Y(BYTESIZE(Cube) = 12 * BYTESIZE(INTEGER)); L(" types")
END Main.
