(* Structured constants, defaults and initial values from an interface are the same in every unit that uses them. *)
MODULE Main;
IMPORT IO, Fmt, Atlas;
CONST Mine = ARRAY OF Atlas.Town{Atlas.Towns[1], Atlas.Town{name := "new", marks := Atlas.Towns[0].marks + Atlas.Marks{0}}}; Deep = Atlas.Towns[1].grid[1, 0];
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Show(READONLY t: Atlas.Town) = BEGIN S(t.name); N(t.grid[1, 1]); G(t.people); Y(199 IN t.marks); N(t.rate(2)); N(t.level); S("/") END Show;
PROCEDURE Spoil(t: Atlas.Town) = BEGIN t.grid[1, 1] := 0; t.name := "spoiled" END Spoil;
VAR k := 1; copy := Atlas.Towns[k];
BEGIN
  FOR i := 0 TO LAST(Atlas.Towns) DO Show(Atlas.Towns[i]) END; L("imported");
  FOR i := 0 TO LAST(Mine) DO Show(Mine[i]) END; N(Deep); L("derived");
  Spoil(Atlas.Towns[k]); copy.grid[1, 1] := 0; Show(Atlas.Pick(k)); Y(Atlas.Pick(k) = Atlas.Towns[k]); Y(copy = Mine[0]); L(" unchanged");
  Show(Atlas.capital); Atlas.capital.level := 3; N(Atlas.Towns[0].level); Show(NEW(Atlas.Map).centre); N(Atlas.Corner()); N(Atlas.Corner(copy.grid)); L("defaults");
  L(Atlas.Words[k, k] & Atlas.Words[0][k + 1] & Fmt.Int(NUMBER(Atlas.Words[k])))
END Main.
