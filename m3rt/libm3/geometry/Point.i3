INTERFACE Point;
(* Points with integer coordinates. As on a screen, "h" grows to the right and
   "v" downwards. Arithmetic applies to each coordinate on its own. *)

IMPORT Axis, Word;

TYPE T = RECORD h, v: INTEGER END;

CONST Origin = T{0, 0};

PROCEDURE FromCoords (h, v: INTEGER): T;
PROCEDURE FromAxes (axis: Axis.T; n, m: INTEGER): T;
(* The point at "n" along "axis" and "m" along the other. *)

PROCEDURE DistSquare (READONLY p, q: T): INTEGER;
(* The distance from "p" to "q", squared. *)

PROCEDURE Minus (READONLY p: T): T;
PROCEDURE Add (READONLY p, q: T): T;
PROCEDURE Sub (READONLY p, q: T): T;
PROCEDURE Mul (READONLY p: T; n: INTEGER): T;
PROCEDURE Div (READONLY p: T; n: INTEGER): T;
PROCEDURE Mod (READONLY p: T; n: INTEGER): T;
PROCEDURE Min (READONLY p, q: T): T;
PROCEDURE Max (READONLY p, q: T): T;
(* The operations of INTEGER. "Minus" negates. *)

PROCEDURE Scale (READONLY p: T; num, den: INTEGER): T;
(* Multiply by "num", then divide by "den", rounding down. *)

PROCEDURE Move (READONLY p, dp: T): T;
PROCEDURE MoveH (READONLY p: T; dh: INTEGER): T;
PROCEDURE MoveV (READONLY p: T; dv: INTEGER): T;
PROCEDURE MoveHV (READONLY p: T; dh, dv: INTEGER): T;
(* "p" with the given amounts added. *)

PROCEDURE Transpose (READONLY p: T; ax := Axis.T.Ver): T;
(* "p" with its coordinates swapped, unless "ax" is "Hor". *)

PROCEDURE Less (READONLY p, q: T): BOOLEAN;
PROCEDURE LessEq (READONLY p, q: T): BOOLEAN;
(* Whether the relation holds in both coordinates. *)

PROCEDURE Equal (READONLY p, q: T): BOOLEAN;
PROCEDURE Compare (READONLY a, b: T): [-1 .. 1];
PROCEDURE Hash (READONLY a: T): Word.T;
(* For use with generics. The order is by "h", then "v". *)

END Point.
