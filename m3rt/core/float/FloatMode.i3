INTERFACE FloatMode;
(* Each thread has a rounding mode, a set of flags, and a behavior for each
   flag. These procedures act on those of the calling thread. A new thread
   rounds by "RoundDefault" and has no flags set. *)

CONST IEEE = TRUE;

EXCEPTION
  Failure; (* the setting asked for is not supported *)
  Trap(Flag);

TYPE
  RoundingMode = {NearestElseEven, TowardMinusInfinity, TowardPlusInfinity,
                  TowardZero, NearestElseAwayFromZero, IBM370, Other};

CONST RoundDefault = RoundingMode.NearestElseEven;

PROCEDURE SetRounding (md: RoundingMode) RAISES {Failure};
(* Choose how arithmetic, FLOAT and decimal conversions round. ROUND is not
   affected. The first four modes are supported. *)

PROCEDURE GetRounding (): RoundingMode;

TYPE
  Flag = {Invalid,       (* an operation had no meaningful result *)
          Inexact,       (* a result was rounded *)
          Overflow,      (* a result was too large *)
          Underflow,     (* a result was tiny, and rounded *)
          DivByZero,     (* finite operands gave an exact infinity *)
          IntOverflow,   (* an integer result was too large *)
          IntDivByZero}; (* the second operand of DIV or MOD was zero *)
  (* A flag stays set until it is cleared. *)

CONST NoFlags = SET OF Flag{};

PROCEDURE GetFlags (): SET OF Flag;

PROCEDURE SetFlags (s: SET OF Flag): SET OF Flag RAISES {Failure};
(* Replace the flags by "s", and return those that were set before. *)

PROCEDURE ClearFlag (f: Flag);

TYPE
  Behavior = {Trap,    (* do not deliver a result *)
              SetFlag, (* deliver a result, and set the flag *)
              Ignore}; (* deliver a result, and leave the flag as it is *)

PROCEDURE SetBehavior (f: Flag; b: Behavior) RAISES {Failure};
PROCEDURE GetBehavior (f: Flag): Behavior;
(* The five floating-point flags start as "SetFlag" and may be changed to
   "Ignore", but not to "Trap". "IntOverflow" is always "Ignore", since
   integers wrap. "IntDivByZero" is always "Trap": it is a checked runtime
   error. *)

TYPE
  ThreadState = RECORD
    behavior: ARRAY Flag OF Behavior;
    sticky  : ARRAY Flag OF BOOLEAN;
  END;

PROCEDURE InitThread (VAR s: ThreadState);
(* Give the caller the settings of a new thread, and describe them in "s". *)

END FloatMode.
