GENERIC MODULE GenWord(Inline);
(* "Inline" is the exported interface itself. The compiler expands direct
   calls of its procedures, so these bodies do not recurse; they exist to be
   used as procedure values. *)

PROCEDURE Plus (x, y: T): T =
  BEGIN RETURN Inline.Plus(x, y) END Plus;

PROCEDURE Times (x, y: T): T =
  BEGIN RETURN Inline.Times(x, y) END Times;

PROCEDURE Minus (x, y: T): T =
  BEGIN RETURN Inline.Minus(x, y) END Minus;

PROCEDURE Divide (x, y: T): T =
  BEGIN RETURN Inline.Divide(x, y) END Divide;

PROCEDURE Mod (x, y: T): T =
  BEGIN RETURN Inline.Mod(x, y) END Mod;

PROCEDURE LT (x, y: T): BOOLEAN =
  BEGIN RETURN Inline.LT(x, y) END LT;

PROCEDURE LE (x, y: T): BOOLEAN =
  BEGIN RETURN Inline.LE(x, y) END LE;

PROCEDURE GT (x, y: T): BOOLEAN =
  BEGIN RETURN Inline.GT(x, y) END GT;

PROCEDURE GE (x, y: T): BOOLEAN =
  BEGIN RETURN Inline.GE(x, y) END GE;

PROCEDURE And (x, y: T): T =
  BEGIN RETURN Inline.And(x, y) END And;

PROCEDURE Or (x, y: T): T =
  BEGIN RETURN Inline.Or(x, y) END Or;

PROCEDURE Xor (x, y: T): T =
  BEGIN RETURN Inline.Xor(x, y) END Xor;

PROCEDURE Not (x: T): T =
  BEGIN RETURN Inline.Not(x) END Not;

PROCEDURE Shift (x: T; n: INTEGER): T =
  BEGIN RETURN Inline.Shift(x, n) END Shift;

PROCEDURE LeftShift (x: T; n: [0 .. Size - 1]): T =
  BEGIN RETURN Inline.LeftShift(x, n) END LeftShift;

PROCEDURE RightShift (x: T; n: [0 .. Size - 1]): T =
  BEGIN RETURN Inline.RightShift(x, n) END RightShift;

PROCEDURE Rotate (x: T; n: INTEGER): T =
  BEGIN RETURN Inline.Rotate(x, n) END Rotate;

PROCEDURE LeftRotate (x: T; n: [0 .. Size - 1]): T =
  BEGIN RETURN Inline.LeftRotate(x, n) END LeftRotate;

PROCEDURE RightRotate (x: T; n: [0 .. Size - 1]): T =
  BEGIN RETURN Inline.RightRotate(x, n) END RightRotate;

PROCEDURE Extract (x: T; i, n: CARDINAL): T =
  BEGIN RETURN Inline.Extract(x, i, n) END Extract;

PROCEDURE Insert (x, y: T; i, n: CARDINAL): T =
  BEGIN RETURN Inline.Insert(x, y, i, n) END Insert;

BEGIN
END GenWord.
