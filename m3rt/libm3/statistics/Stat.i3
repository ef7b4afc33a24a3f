INTERFACE Stat;
(* Running statistics of a series of observations. *)

IMPORT Thread, Wr;

TYPE
  T = RECORD
    num     : LONGREAL; (* how many there were *)
    mean    : LONGREAL;
    variance: LONGREAL; (* their mean squared distance from "mean" *)
    maximum : REAL;
    minimum : REAL;
  END;

PROCEDURE Init (VAR s: T);
(* Start an empty series. Its maximum is "-Real.MaxFinite", its minimum is
   "Real.MaxFinite", and its other figures are zero. *)

PROCEDURE Accum (VAR s: T; x: REAL);
(* Add one observation. *)

PROCEDURE Combine (READONLY r, s: T): T;
(* The statistics of both series together. *)

PROCEDURE Num (READONLY s: T): REAL;
PROCEDURE Mean (READONLY s: T): REAL;
PROCEDURE Var (READONLY s: T): REAL;
PROCEDURE Max (READONLY s: T): REAL;
PROCEDURE Min (READONLY s: T): REAL;
(* The fields of "s". *)

PROCEDURE SDev (READONLY s: T): REAL;
(* The sample's standard deviation, which divides by "num - 1". It is zero for
   fewer than two observations. *)

PROCEDURE RMS (READONLY s: T): REAL;
(* The root of the observations' mean square. *)

PROCEDURE Print (wr: Wr.T; READONLY s: T) RAISES {Wr.Failure, Thread.Alerted};
(* Write, with no newline, "num: 2  min: 1  max: 3  mean: 2  dev: 1.41421".
   Figures that too few observations leave undefined are left out. *)

END Stat.
