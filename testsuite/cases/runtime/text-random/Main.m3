(* Threads apply random operations to a shared pool of texts in every
   representation, and check each result against a plain array. *)
MODULE Main;

IMPORT Fmt, IO, Text, Text8, Text16, TextClass, Thread, Word;

CONST Threads = 3; Steps = 6000; Longest = 3000;

TYPE
  Model = REF ARRAY OF WIDECHAR;
  Pair = RECORD text: TEXT; model: Model END;
  Worker = Thread.Closure OBJECT random: INTEGER OVERRIDES apply := Work END;

  (* A client's representation, which has no row of characters. *)
  Custom = TEXT OBJECT model: Model OVERRIDES get_info := CustomInfo; get_wide_char := CustomChar END;

VAR mu := NEW(MUTEX); pool: ARRAY [0 .. 7] OF Pair; checked := 0;

PROCEDURE CustomInfo (t: Custom; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{NIL, NUMBER(t.model^), TRUE}
  END CustomInfo;

PROCEDURE CustomChar (t: Custom; i: CARDINAL): WIDECHAR = BEGIN RETURN t.model[i] END CustomChar;

PROCEDURE Below (w: Worker; n: INTEGER): INTEGER =
  BEGIN
    w.random := Word.And(Word.Plus(Word.Times(w.random, 1103515245), 12345), 16_7FFFFFFF);
    RETURN w.random DIV 256 MOD n
  END Below;

PROCEDURE Fresh (w: Worker): Pair =
  VAR
    length := Below(w, ARRAY [0 .. 2] OF INTEGER{3, 20, 200}[Below(w, 3)]);
    model := NEW(Model, length); narrow := NEW(REF ARRAY OF CHAR, length);
  BEGIN
    FOR i := 0 TO length - 1 DO
      narrow[i] := VAL(Below(w, 256), CHAR);
      model[i] := VAL(ORD(narrow[i]), WIDECHAR)
    END;
    CASE Below(w, 120) OF
    | 0 => RETURN Pair{Text16.New(model^), model}
    | 1 => RETURN Pair{NEW(Custom, model := model), model}
    | 2 => IF length > 0 THEN model[0] := W'\x2603' END; RETURN Pair{Text.FromWideChars(model^), model}
    | 3 .. 9 => RETURN Pair{Text8.New(narrow^), model}
    ELSE RETURN Pair{Text.FromChars(narrow^), model}
    END
  END Fresh;

PROCEDURE Join (a, b: Model): Model =
  VAR both := NEW(Model, NUMBER(a^) + NUMBER(b^));
  BEGIN
    SUBARRAY(both^, 0, NUMBER(a^)) := a^;
    SUBARRAY(both^, NUMBER(a^), NUMBER(b^)) := b^;
    RETURN both
  END Join;

PROCEDURE Part (READONLY p: Pair; start, length: INTEGER): Pair =
  VAR model := NEW(Model, MAX(0, MIN(length, NUMBER(p.model^) - start)));
  BEGIN
    FOR i := 0 TO LAST(model^) DO model[i] := p.model[start + i] END;
    RETURN Pair{Text.Sub(p.text, start, length), model}
  END Part;

PROCEDURE Check (w: Worker; READONLY p, other: Pair) =
  VAR
    n := NUMBER(p.model^); copy := NEW(Model, n); plain := Text.FromWideChars(p.model^);
    sought := VAL(Below(w, 256), WIDECHAR); from := Below(w, n + 3) - 1;
    first, last := -1; wide := FALSE; order := 0;
  BEGIN
    FOR i := 0 TO n - 1 DO
      wide := wide OR ORD(p.model[i]) > 255;
      IF p.model[i] = sought AND i >= from AND first < 0 THEN first := i END;
      IF p.model[i] = sought AND i <= from THEN last := i END;
      IF order = 0 AND i <= LAST(other.model^) THEN order := ORD(p.model[i]) - ORD(other.model[i]) END
    END;
    IF order = 0 THEN order := n - NUMBER(other.model^) END;
    Text.SetWideChars(copy^, p.text);
    <*ASSERT Text.Length(p.text) = n AND copy^ = p.model^*>
    <*ASSERT Text.Equal(p.text, plain) AND Text.Hash(p.text) = Text.Hash(plain)*>
    <*ASSERT Text.Compare(p.text, other.text) = MAX(-1, MIN(order, 1))*>
    <*ASSERT Text.Equal(p.text, other.text) = (order = 0)*>
    <*ASSERT Text.HasWideChars(p.text) = wide*>
    <*ASSERT Text.FindChar(p.text, VAL(ORD(sought), CHAR), from) = first*>
    <*ASSERT Text.FindWideCharR(p.text, sought, from) = last*>
    IF 0 <= from AND from < n THEN
      <*ASSERT Text.GetWideChar(p.text, from) = p.model[from]*>
      <*ASSERT wide OR ORD(Text.GetChar(p.text, from)) = ORD(p.model[from])*>
    END;
    LOCK mu DO INC(checked) END
  END Check;

PROCEDURE Work (w: Worker): REFANY =
  VAR a, b, c, result: Pair; slot: INTEGER;
  BEGIN
    FOR step := 1 TO Steps DO
      slot := Below(w, NUMBER(pool));
      LOCK mu DO a := pool[slot]; b := pool[Below(w, NUMBER(pool))] END;
      c := Fresh(w);
      CASE Below(w, 40) OF
      | 0 .. 15 => result := Pair{a.text & c.text, Join(a.model, c.model)}
      | 16 .. 27 => result := Pair{c.text & a.text, Join(c.model, a.model)}
      | 28 .. 31 => result := Pair{c.text & a.text & c.text, Join(c.model, Join(a.model, c.model))}
      | 32 => result := Pair{Text.Cat(a.text, b.text), Join(a.model, b.model)}
      | 33 .. 37 => result := Part(a, Below(w, 2) * Below(w, 90), Below(w, Longest))
      ELSE result := c
      END;
      IF step MOD 3 = 0 THEN Check(w, result, b); Check(w, a, result) END;
      IF NUMBER(result.model^) <= Longest AND Below(w, 5) > 0 THEN LOCK mu DO pool[slot] := result END END
    END;
    RETURN NIL
  END Work;

VAR threads: ARRAY [1 .. Threads] OF Thread.T;

BEGIN
  FOR i := 0 TO LAST(pool) DO pool[i] := Pair{"", NEW(Model, 0)} END;
  FOR i := 1 TO Threads DO threads[i] := Thread.Fork(NEW(Worker, random := i)) END;
  FOR i := 1 TO Threads DO EVAL Thread.Join(threads[i]) END;
  IO.Put(Fmt.Int(checked) & " checked\n")
END Main.
