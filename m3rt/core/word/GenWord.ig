GENERIC INTERFACE GenWord(Rep);
(* A "T" is a row of "Size" bits, numbered from 0 at the least significant
   end. Arithmetic reads the row as an unsigned number, and wraps modulo
   "2^Size". A direct call compiles to machine instructions, and is a
   constant expression if its arguments are. *)

TYPE T = Rep.T;

CONST Size: INTEGER = BITSIZE(T);

PROCEDURE Plus (x, y: T): T;
PROCEDURE Times (x, y: T): T;
PROCEDURE Minus (x, y: T): T;

PROCEDURE Divide (x, y: T): T;
PROCEDURE Mod (x, y: T): T;
(* The unsigned quotient and remainder. It is a checked runtime error if "y"
   is zero. *)

PROCEDURE LT (x, y: T): BOOLEAN;
PROCEDURE LE (x, y: T): BOOLEAN;
PROCEDURE GT (x, y: T): BOOLEAN;
PROCEDURE GE (x, y: T): BOOLEAN;
(* Unsigned "<", "<=", ">" and ">=". *)

PROCEDURE And (x, y: T): T;
PROCEDURE Or (x, y: T): T;
PROCEDURE Xor (x, y: T): T;
PROCEDURE Not (x: T): T;
(* Bit by bit. *)

PROCEDURE Shift (x: T; n: INTEGER): T;
PROCEDURE LeftShift (x: T; n: [0 .. Size - 1]): T;
PROCEDURE RightShift (x: T; n: [0 .. Size - 1]): T;
(* Move the bits by "n" places and fill with zeros. "Shift" goes left, to the
   significant end, if "n" is positive, and right if it is negative. *)

PROCEDURE Rotate (x: T; n: INTEGER): T;
PROCEDURE LeftRotate (x: T; n: [0 .. Size - 1]): T;
PROCEDURE RightRotate (x: T; n: [0 .. Size - 1]): T;
(* Likewise, but what leaves at one end enters at the other. *)

PROCEDURE Extract (x: T; i, n: CARDINAL): T;
(* The "n" bits of "x" from bit "i" up, as a number. It is a checked runtime
   error if "i + n > Size". *)

PROCEDURE Insert (x, y: T; i, n: CARDINAL): T;
(* "x" with its "n" bits from bit "i" up replaced by the low "n" bits of "y".
   It is a checked runtime error if "i + n > Size". *)

END GenWord.
