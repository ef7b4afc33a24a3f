INTERFACE Transform;
(* Affine maps of the plane. A "T" takes "(h, v)" to

| (h * a11 + v * a21 + a31,  h * a12 + v * a22 + a32)

   Angles are in radians, and a positive one turns the "h" axis away from the
   "v" axis: counterclockwise on a screen. *)

IMPORT Point;

TYPE T = RECORD a11, a12, a21, a22, a31, a32: REAL END;

PROCEDURE Apply (tr: T; p: Point.T): Point.T;
(* The image of "p". Each coordinate "x" becomes "TRUNC(x + 0.5)". *)

PROCEDURE Identity (): T;
PROCEDURE FromPoint (READONLY p: Point.T): T;
PROCEDURE RotateAbout (READONLY p: Point.T; theta: REAL): T;
PROCEDURE IsoScale (f: REAL): T;
PROCEDURE AnIsoScale (fh, fv: REAL): T;
(* The maps that do nothing, add "p", turn around "p", and scale both axes
   alike or each by its own factor. *)

PROCEDURE Compose (READONLY t1, t2: T): T;
(* First "t1", then "t2". *)

PROCEDURE Translate (h, v: REAL; READONLY tr: T): T;
PROCEDURE Rotate (theta: REAL; READONLY tr: T): T;
PROCEDURE Scale (fh, fv: REAL; READONLY tr: T): T;
(* First "tr", then the named step. The last two keep the origin in place. *)

PROCEDURE Equal (READONLY a, b: T): BOOLEAN;
PROCEDURE Compare (READONLY a, b: T): [-1 .. 1];
PROCEDURE Hash (READONLY a: T): INTEGER;
(* For use with generics. The order is by the fields, from "a11" to "a32". *)

END Transform.
