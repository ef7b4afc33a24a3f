(* Enumerations are equal by their names; ORD and VAL count in the enumeration, also through a subrange. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Day = {Mon, Tue, Wed, Thu, Fri, Sat, Sun}; Again = {Mon, Tue, Wed, Thu, Fri, Sat, Sun};
  Mid = [Day.Tue..Again.Thu]; Lone = {Only}; Odd = {Day, N, Main}; Truth = {No, Yes}; Letters = ['a'..'e'];
CONST Friday = VAL(4, Day); Span = ORD(LAST(Mid)) - ORD(FIRST(Mid));
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
VAR d := Day.Wed; a: Again := Day.Sun; m: Mid := Day.Thu; k := 2; hours := ARRAY Mid OF INTEGER{6, 7, 8}; c := 'c'; b := FALSE;
BEGIN
  N(ORD(d)); N(ORD(a)); N(ORD(m)); N(ORD(VAL(k, Mid))); N(ORD(Friday)); N(Span); L("positions");
  N(NUMBER(Day)); N(NUMBER(Mid)); N(NUMBER(Lone)); N(NUMBER(BOOLEAN)); N(NUMBER(CHAR)); N(NUMBER(Letters)); L("numbers");
  Y(d < a); Y(m > d); Y(m = Again.Thu); Y(m # a); Y(FIRST(Lone) = LAST(Lone)); Y(FALSE < TRUE); Y(m >= a); L(" order");
  N(ORD(MAX(d, m))); N(ORD(MIN(a, m))); N(ORD(MAX(b, TRUE))); N(ORD(MIN(c, 'A'))); L("extremes");
  INC(d); N(hours[d]); DEC(d, k); N(hours[d]); INC(d, -1); N(ORD(d)); INC(b); Y(b); INC(c, 23); L(Fmt.Char(c));
  Y(BOOLEAN.TRUE = TRUE); Y(VAL(0, BOOLEAN) = BOOLEAN.FALSE); Y(VAL(k - 1, Truth) = Truth.Yes); N(ORD(Odd.Main)); L("names");
  N(ORD(FIRST(CHAR))); N(ORD(LAST(CHAR))); N(ORD(VAL(200 + k, CHAR))); N(ORD(-k)); N(VAL(-k, INTEGER)); N(VAL(k, [1..3])); L("ends");
  d := FIRST(Mid); d := LAST(hours); a := LAST(Day); N(ORD(d)); N(ORD(a)); L("bounds")
END Main.
