(* Every Word operation gives the same folded, computed, and called through a variable. *)
MODULE Main;
IMPORT IO, Fmt, Word;
FROM Word IMPORT Size, Shift;
CONST
  Top = Shift(1, Size - 1); All = Word.Not(0); Either = Word.Or;
  Folded = ARRAY OF INTEGER{
    Word.Plus(All, 3), Word.Minus(2, 5), Word.Times(Top + 3, 2), Word.Divide(All, Top), Word.Mod(All, 10), Word.Divide(7, All),
    Word.And(-4, 14), Either(9, 3), Word.Xor(All, 5), Shift(Top, 1 - Size), Shift(3, 4), Shift(All, Size), Shift(All, -Size),
    Shift(1, LAST(INTEGER)), Shift(1, FIRST(INTEGER)), Word.Rotate(Top + 1, 1), Word.Rotate(6, -1), Word.Rotate(5, Size),
    Word.Rotate(5, 1 - 3 * Size), Word.LeftShift(5, 2), Word.RightShift(All, Size - 2), Word.LeftRotate(Top, 3), Word.RightRotate(12, 2),
    Word.Extract(16_ABC, 4, 4), Word.Extract(-9, 0, Size), Word.Extract(All, Size, 0), Word.Extract(Top, Size - 2, 2),
    Word.Insert(16_FF, 0, 2, 4), Word.Insert(1, -7, 0, Size), Word.Insert(9, All, Size, 0), Word.Insert(0, All, 1, 2)};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Run(top, all, size, z: Word.T) =
  BEGIN
    N(Word.Plus(all, 3)); N(Word.Minus(2 + z, 5)); N(Word.Times(top + 3, 2)); N(Word.Divide(all, top)); N(Word.Mod(all, 10 + z)); N(Word.Divide(7, all));
    N(Word.And(z - 4, 14)); N(Either(9 + z, 3)); N(Word.Xor(all, 5)); N(Shift(top, 1 - size)); N(Shift(3, 4 + z)); N(Shift(all, size)); N(Shift(all, -size));
    N(Shift(1, top - 1)); N(Shift(1, top)); N(Word.Rotate(top + 1, 1)); N(Word.Rotate(6, all)); N(Word.Rotate(5, size));
    N(Word.Rotate(5, 1 - 3 * size)); N(Word.LeftShift(5, 2 + z)); N(Word.RightShift(all, size - 2)); N(Word.LeftRotate(top, 3)); N(Word.RightRotate(12, 2 + z));
    N(Word.Extract(16_ABC, 4 + z, 4)); N(Word.Extract(-9, z, size)); N(Word.Extract(all, size, z)); N(Word.Extract(top, size - 2, 2));
    N(Word.Insert(16_FF, z, 2, 4 + z)); N(Word.Insert(1, -7, z, size)); N(Word.Insert(9, all, size, z)); N(Word.Insert(z, all, 1, 2))
  END Run;
VAR
  binary := ARRAY [0..3] OF PROCEDURE (x, y: Word.T): Word.T{Word.And, Word.Xor, Word.Divide, Shift};
  below := Word.LT; all := All; zero := 0;
BEGIN
  FOR i := 0 TO LAST(Folded) DO N(Folded[i]) END; L("folded");
  Run(Top, all, Size, zero); L("computed");
  Y(Word.LT(1, All)); Y(Word.LE(All, 1)); Y(Word.GT(Top, Top - 1)); Y(Word.GE(All, All)); L(" folded");
  Y(Word.LT(1, all)); Y(Word.LE(all, 1)); Y(Word.GT(all, Top - 1)); Y(Word.GE(all, all)); L(" computed");
  FOR i := 0 TO 3 DO N(binary[i](13, 4)) END; Y(below(zero, all)); Y(binary[0] = Word.And); L(" as values");
  N(Shift(n := 2, x := 3)); N(Word.Extract(n := 4, i := 0, x := all)); N(Word.Minus(y := zero, x := 8)); L("keywords")
END Main.
