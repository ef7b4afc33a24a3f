MODULE Samples;

IMPORT Atom, Fmt, Text;

PROCEDURE NthAtom (i: Index): Atom.T = BEGIN RETURN Atom.FromText(NthText(i)) END NthAtom;

PROCEDURE NthChar (i: Index): CHAR = BEGIN RETURN VAL(5 * i, CHAR) END NthChar;

PROCEDURE NthInt (i: Index): INTEGER = BEGIN RETURN (i - 6) * 40000003 END NthInt;

PROCEDURE NthRef (i: Index): REFANY = BEGIN RETURN Atom.FromText(Fmt.Int(100 + i)) END NthRef;

PROCEDURE NthText (i: Index): TEXT =
  (* A hash may treat each length and width in its own way. *)
  CONST
    Lengths = ARRAY OF CARDINAL{0, 0, 1, 1, 2, 3, 6, 2, 7, 8, 14, 15, 2, 32};
    Filling = "abc\351fghijklmnopqrstuvwxyz0123456789";
  VAR text := Text.FromChar(VAL(ORD('0') + i, CHAR)) & Text.Sub(Filling, 0, Lengths[i MOD NUMBER(Lengths)]);
  BEGIN
    IF i = 0 THEN RETURN "" ELSIF i MOD 10 = 9 THEN RETURN text & W"\x016D" ELSE RETURN text END
  END NthText;

PROCEDURE CompareAtoms (a, b: Atom.T): [-1 .. 1] =
  BEGIN
    RETURN Text.Compare(Atom.ToText(a), Atom.ToText(b))
  END CompareAtoms;

BEGIN
END Samples.
