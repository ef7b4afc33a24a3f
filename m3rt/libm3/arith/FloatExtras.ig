GENERIC INTERFACE FloatExtras (Real);
(* Help for writing numerical procedures that behave like IEEE's own. *)

IMPORT FloatMode;

TYPE
  T = Real.T;
  Binary = RECORD exp: INTEGER; bits: REF ARRAY OF [0 .. 1] END;
  (* The sum of all "bits[i] * 2^(exp - i)". *)

PROCEDURE ToBinary (x: T): Binary RAISES {FloatMode.Trap};
(* The magnitude of "x", which must be finite, in "Real.Precision" bits. The
   first is 1 unless "x" is zero. *)

(* Each of the next four sets the flag of "FloatMode" that it is named for, and
   gives the result that goes with it, negated if "sign" is negative. *)

PROCEDURE RaiseInvalid (): T RAISES {FloatMode.Trap};
PROCEDURE RaiseDivByZero (sign: [-1 .. 1] := 1): T RAISES {FloatMode.Trap};
PROCEDURE RaiseLargeOverflow (sign: [-1 .. 1] := 1): T RAISES {FloatMode.Trap};
PROCEDURE RaiseLargeUnderflow (sign: [-1 .. 1] := 1): T RAISES {FloatMode.Trap};

PROCEDURE Round (x: T): INTEGER;
(* The integer that "x" rounds to in the current mode. *)

PROCEDURE SetFlag (f: FloatMode.Flag) RAISES {FloatMode.Failure};
(* Set "f", and leave the other flags as they are. *)

PROCEDURE SetBehaviors (f: SET OF FloatMode.Flag; b: FloatMode.Behavior) RAISES {FloatMode.Failure};
(* "FloatMode.SetBehavior" for each member of "f". *)

END FloatExtras.
