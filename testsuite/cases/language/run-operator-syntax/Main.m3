(* Operators bind and associate as the definition's table says, and every optional separator may be present or absent. *)
MODULE Main;
IMPORT IO, Fmt;
CONST a_ = 3;
TYPE
  Marks = SET OF [0..7]; Empty = RECORD END; Loose = RECORD a: INTEGER; END; Wrapped = (((INTEGER))); Giver = PROCEDURE (): (REF INTEGER);
  Bare = OBJECT METHODS OVERRIDES END; Full = Bare OBJECT n := 1; METHODS m(a: INTEGER;) := NIL; END OBJECT OVERRIDES m := NIL; END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Give(): REF INTEGER RAISES {} = BEGIN RETURN cell; END Give;
PROCEDURE Trailing(VALUE a: Wrapped; READONLY b := 2;): INTEGER = BEGIN RETURN a - b END Trailing;
VAR cell := NEW(REF INTEGER); give: Giver := Give; a := 7; b := 2; s := Marks{1, 2, 3}; t := Marks{3, 4}; yes := TRUE; x := 8.0;
BEGIN
  cell^ := 3;
  N(-give()^); N(-a DIV b); N(-a MOD b); N(- a * - b); N(a - b - 1); N(a - -b); N(+-+a); N(a * b MOD 4); N(a DIV b * b); N(a + b * a MOD 4); L("integers");
  N(TRUNC(x / 4.0 / 2.0)); N(TRUNC(x / 4.0 * 2.0)); N(TRUNC(x - 4.0 - 2.0)); N(TRUNC(x+1.0E1-1.0e+0)); L("floats");
  Y(3 IN s - t); Y(NOT 3 IN s * t); Y(s + t * Marks{4} = Marks{1..4}); Y(s - t / Marks{1} = Marks{2}); Y(b + 1 IN s = yes); Y(s - t - s = Marks{}); L(" sets");
  Y(NOT yes AND FALSE); Y(NOT yes OR yes); Y(yes OR yes AND FALSE); Y(NOT a < b); Y(a > b # yes); Y(a = 7 AND b = 2); Y(yes = (a # b) = yes); L(" truths");
  N(Trailing(5)); N(NEW(Full).n); N(Loose{a}.a); Y(Empty{} = Empty{}); N(NUMBER(ARRAY[1..2]OF[0..1]));N(LAST([a_..a_+1])); L("separators");
END Main.
