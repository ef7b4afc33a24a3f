UNSAFE MODULE Shapes;
IMPORT Fmt, M3toC, Params, RTCollector, Stdio, Thread, Wr;
FROM Ctypes IMPORT const_char_star, int;
<*FATAL Thread.Alerted, Wr.Failure*>

TYPE Cell = REF RECORD name: TEXT; next: Cell END;

REVEAL Stack = Public BRANDED OBJECT top: Cell OVERRIDES push := Push; pop := Pop END;

PROCEDURE Push (stack: Stack; name: TEXT) =
  BEGIN
    stack.top := NEW(Cell, name := name, next := stack.top);
    INC(stack.size)
  END Push;

PROCEDURE Pop (stack: Stack): TEXT RAISES {Empty} =
  VAR top := stack.top;
  BEGIN
    IF top = NIL THEN RAISE Empty END;
    stack.top := top.next;
    DEC(stack.size);
    RETURN top.name
  END Pop;

PROCEDURE Scale (p: Point; double: REAL): Size =
  BEGIN
    RETURN Size{p.x * FLOAT(double, LONGREAL), p.y * FLOAT(double, LONGREAL)}
  END Scale;

PROCEDURE Next (color: Color): Color =
  BEGIN
    RETURN VAL((ORD(color) + 1) MOD NUMBER(Color), Color)
  END Next;

PROCEDURE Reverse (t: Triple): Triple =
  BEGIN
    RETURN Triple{t[3], t[2], t[1]}
  END Reverse;

PROCEDURE Sum (READONLY rows: ARRAY OF ARRAY OF int): INTEGER =
  VAR sum := 0;
  BEGIN
    FOR i := 0 TO LAST(rows) DO
      FOR j := 0 TO LAST(rows[i]) DO INC(sum, (i + 1) * rows[i, j]) END
    END;
    RETURN sum
  END Sum;

PROCEDURE Fill (VAR a: Awkward; VAR flags: Flags; VAR letters: Letters) =
  BEGIN
    a.class := Color.Blue;
    a.new := -5000000000L;
    a.new_ := TRUE;
    a.linux[1, 2] := 'z';
    flags := Flags{flags.low + 1, flags.high - 1, flags.rest + 1};
    letters := Letters{'\001'}
  END Fill;

PROCEDURE Length (list: UNTRACED REF Node): CARDINAL =
  BEGIN
    IF list = NIL THEN RETURN 0 ELSE RETURN 1 + Length(list.next) END
  END Length;

PROCEDURE Greet (name: const_char_star; greeting: TEXT): TEXT =
  BEGIN
    RETURN greeting & ", " & M3toC.CopyStoT(name)
  END Greet;

PROCEDURE Name (id: INTEGER): Named =
  BEGIN
    RETURN Named{id, ARRAY OF TEXT{"first " & Fmt.Int(id), "second " & Fmt.Int(id)}}
  END Name;

PROCEDURE Swap (VAR named: Named) =
  BEGIN
    named.names := ARRAY OF TEXT{named.names[1] & "!", named.names[0]};
    Collect()
  END Swap;

PROCEDURE Each (stack: Stack; visit: Visitor): CARDINAL =
  VAR cell := stack.top; count := 0;
  BEGIN
    WHILE cell # NIL AND visit(cell.name, Point{1.0D0, 2.0D0}) DO INC(count); cell := cell.next END;
    RETURN count
  END Each;

PROCEDURE Collect () =
  BEGIN
    RTCollector.Collect()
  END Collect;

PROCEDURE Say (words: TEXT) =
  BEGIN
    Wr.PutText(Stdio.stdout, words)
  END Say;

PROCEDURE Element (index: INTEGER): INTEGER =
  BEGIN
    RETURN Triple{1, 2, 3}[index] (* OUT OF RANGE *)
  END Element;

BEGIN
  INC(started);
  title := Params.Get(Params.Count - 1)
END Shapes.
