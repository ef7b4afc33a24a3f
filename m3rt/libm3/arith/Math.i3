INTERFACE Math;
(* The C math library. Angles are in radians. An argument outside a function's
   domain gives a NaN, and a result that is too large gives an infinity; both
   set a flag of "FloatMode". *)

FROM Ctypes IMPORT int;

CONST
  Pi     = 3.141592653589793D0;
  E      = 2.718281828459045D0;
  Degree = 0.017453292519943295D0; (* Pi / 180 *)
  SqrtPi = 1.772453850905516D0;
  LogPi  = 1.1447298858494002D0;

(* Powers and logarithms *)
<* EXTERNAL *> PROCEDURE sqrt  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE pow   (x, y: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE exp   (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE log   (x: LONGREAL): LONGREAL; (* to the base "E" *)
<* EXTERNAL *> PROCEDURE log10 (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE expm1 (x: LONGREAL): LONGREAL; (* exp(x) - 1, accurate near 0 *)
<* EXTERNAL *> PROCEDURE log1p (x: LONGREAL): LONGREAL; (* log(1 + x), accurate near 0 *)

(* Circular and hyperbolic functions, and their inverses *)
<* EXTERNAL *> PROCEDURE sin   (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE asin  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE sinh  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE asinh (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE cos   (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE acos  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE cosh  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE acosh (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE tan   (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE atan  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE tanh  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE atanh (x: LONGREAL): LONGREAL;

(* The angle, from "-Pi" to "Pi", and the length of the vector "(x, y)" *)
<* EXTERNAL *> PROCEDURE atan2 (y, x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE hypot (x, y: LONGREAL): LONGREAL;

TYPE Complex = RECORD x, y: LONGREAL END;

PROCEDURE cabs (z: Complex): LONGREAL;

(* Like ABS, FLOOR and CEILING. "rint" rounds to an integer by the current mode. *)
<* EXTERNAL *> PROCEDURE fabs  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE floor (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE ceil  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE rint  (x: LONGREAL): LONGREAL;

(* Exactly "x - n * y". "fmod" truncates "x / y" to get "n"; the others round it. *)
<* EXTERNAL *>           PROCEDURE fmod      (x, y: LONGREAL): LONGREAL;
<* EXTERNAL *>           PROCEDURE remainder (x, y: LONGREAL): LONGREAL;
<* EXTERNAL remainder *> PROCEDURE drem      (x, y: LONGREAL): LONGREAL;

<* EXTERNAL *> PROCEDURE modf (x: LONGREAL; VAR (*OUT*) i: LONGREAL): LONGREAL;
(* Put the whole part of "x" in "i", and return the fraction. Both have its sign. *)

<* EXTERNAL *> PROCEDURE ldexp (x: LONGREAL; exp: int): LONGREAL;
<* EXTERNAL *> PROCEDURE frexp (x: LONGREAL; VAR (*OUT*) exp: int): LONGREAL;
(* "ldexp" is "x * 2^exp". "frexp" undoes it, with a result whose magnitude is
   at least 0.5 and below 1, or zero. *)

(* The error function, and one minus it *)
<* EXTERNAL *> PROCEDURE erf  (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE erfc (x: LONGREAL): LONGREAL;

<* EXTERNAL lgamma *> PROCEDURE gamma (x: LONGREAL): LONGREAL;
<* EXTERNAL *> VAR signgam: int;
(* The logarithm of the gamma function's magnitude. Its sign is left in
   "signgam", which all threads share. *)

(* Bessel functions of the first ("j") and second ("y") kind, of order 0, 1 and "n" *)
<* EXTERNAL *> PROCEDURE j0 (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE y0 (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE j1 (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE y1 (x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE jn (n: int; x: LONGREAL): LONGREAL;
<* EXTERNAL *> PROCEDURE yn (n: int; x: LONGREAL): LONGREAL;

END Math.
