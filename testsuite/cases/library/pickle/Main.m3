MODULE Main;

IMPORT Atom, Fmt, IO, Pickle, Pickle2, Rd, RefList, Text, TextRd, TextRefTbl, TextWr, Thread, Wr;

<* FATAL Pickle.Error, Pickle2.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted, Wr.Failure *>

PROCEDURE Copy (ref: REFANY): REFANY =
  VAR wr := TextWr.New();
  BEGIN
    Pickle.Write(wr, ref);
    RETURN Pickle.Read(TextRd.New(TextWr.ToText(wr)))
  END Copy;

PROCEDURE Scalars () =
  TYPE
    Small = SET OF [3 .. 13];
    Packed = RECORD
               flag: BITS 1 FOR BOOLEAN;
               signed: BITS 5 FOR [-16 .. 15];
               set: BITS 11 FOR Small;
               wide: BITS 15 FOR [0 .. 30000];
               nothing: BITS 0 FOR [0 .. 0];
               gap: BITS 32 FOR BOOLEAN;
               roomy: BITS 64 FOR [-5 .. 5];
               large: BITS 70 FOR SET OF [0 .. 69];
             END;
    Bits = ARRAY [0 .. 10] OF BITS 2 FOR [-2 .. 1];
    All = REF RECORD
                integers: ARRAY [0 .. 2] OF INTEGER;
                longs: ARRAY BOOLEAN OF LONGINT;
                word: [0 .. 65535];
                char: CHAR;
                wide: WIDECHAR;
                real: REAL;
                long: LONGREAL;
                extended: EXTENDED;
                chars: SET OF CHAR;
                packed: Packed;
                bits: Bits;
                empty: RECORD END;
              END;
  VAR
    all := NEW(All, integers := ARRAY [0 .. 2] OF INTEGER{FIRST(INTEGER), -1, LAST(INTEGER)},
               longs := ARRAY BOOLEAN OF LONGINT{FIRST(LONGINT), LAST(LONGINT)}, word := 65535, char := '\377',
               wide := W'\xFFFE', real := -1.5, long := 1.0D300, extended := 0.1X0,
               chars := SET OF CHAR{'\000', 'a' .. 'z', '\377'},
               packed := Packed{TRUE, -16, Small{3, 13}, 29999, 0, TRUE, -3, SET OF [0 .. 69]{0, 69}},
               bits := Bits{-2, 1, 0, -1, ..});
    copy: All := Copy(all);
  BEGIN
    IO.Put("scalars " & Fmt.Bool(copy # all AND copy^ = all^) & "\n")
  END Scalars;

PROCEDURE Arrays () =
  TYPE Grid = REF ARRAY OF ARRAY OF RECORD n: [0 .. 99]; name: TEXT END; Flags = REF ARRAY OF BITS 1 FOR BOOLEAN;
  VAR grid := NEW(Grid, 3, 4); flags := NEW(Flags, 21); hollow: Grid := Copy(NEW(Grid, 5, 0));
  BEGIN
    FOR i := 0 TO 11 DO
      grid[i DIV 4, i MOD 4].n := i;
      grid[i DIV 4, i MOD 4].name := Fmt.Int(i)
    END;
    FOR i := 0 TO 20 DO flags[i] := i MOD 3 = 0 END;
    grid := Copy(grid);
    IO.Put("arrays " & Fmt.Int(grid[2, 1].n) & " " & grid[1, 3].name & " " & Fmt.Int(NUMBER(hollow^)) & " ");
    IO.Put(Fmt.Bool(NARROW(Copy(flags), Flags)^ = flags^) & " ");
    IO.Put(Fmt.Int(NUMBER(NARROW(Copy(NEW(REF ARRAY OF REFANY, 1000)), REF ARRAY OF REFANY)^)) & "\n")
  END Arrays;

TYPE
  Shape = MUTEX OBJECT left, right: Shape := NIL METHODS name (): TEXT END;
  Circle = Shape OBJECT
             label: TEXT;
             kind: Atom.T;
             outside: UNTRACED REF INTEGER;
             action: PROCEDURE () := Arrays;
           OVERRIDES
             name := Label
           END;

PROCEDURE Label (circle: Circle): TEXT = BEGIN RETURN circle.label END Label;

PROCEDURE Graphs () =
  VAR
    circle := NEW(Circle, label := "ring" & Text.FromWideChar(W'\x20AC'), kind := Atom.FromText("round"),
                  outside := NEW(UNTRACED REF INTEGER));
    root := NEW(Shape, left := circle, right := circle);
    copy: Shape;
  BEGIN
    circle.left := root;
    LOCK root DO copy := Copy(root) END;
    LOCK copy DO circle := copy.left END;
    IO.Put("shared " & Fmt.Bool(copy.right = circle AND circle.left = copy AND circle.right = NIL) & "\n");
    IO.Put("text and atom ");
    IO.Put(Fmt.Bool(Text.Equal(circle.name(), root.left.name()) AND circle.kind = Atom.FromText("round")));
    IO.Put("\ndropped " & Fmt.Bool(circle.outside = NIL AND circle.action = NIL) & "\n")
  END Graphs;

PROCEDURE Library () =
  VAR list: RefList.T := NIL; table := NEW(TextRefTbl.Default).init(); value: REFANY;
  BEGIN
    FOR i := 1 TO 100000 DO list := RefList.Cons(NIL, list) END;
    EVAL table.put("list", list);
    EVAL NARROW(Copy(table), TextRefTbl.T).get("list", value);
    IO.Put("long list " & Fmt.Int(RefList.Length(value)) & "\n");
    TRY Pickle.Write(TextWr.New(), Thread.Self()) EXCEPT Pickle.Error (why) => IO.Put(why & "\n") END
  END Library;

PROCEDURE Streams () =
  VAR wr := TextWr.New(); writer := NEW(Pickle.Writer, wr := wr); rd: Rd.T;
  BEGIN
    writer.write("first");
    writer.write("first");
    Wr.PutChar(wr, '+');
    Pickle2.Write(wr, NIL);
    rd := TextRd.New(TextWr.ToText(wr));
    IO.Put(Pickle.Read(rd));
    IO.Put(Pickle2.Read(rd));
    IO.PutChar(Rd.GetChar(rd));
    IO.Put(Fmt.Bool(Pickle.Read(rd) = NIL));
    TRY EVAL Pickle.Read(rd) EXCEPT Rd.EndOfFile => IO.Put(" end\n") END
  END Streams;

BEGIN
  Scalars();
  Arrays();
  Graphs();
  Library();
  Streams()
END Main.
