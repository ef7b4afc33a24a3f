INTERFACE FloatModeC;
(* The calling thread's floating-point environment. A mode is the ordinal of
   a "FloatMode.RoundingMode". In a set of flags, bit "i" stands for the
   "FloatMode.Flag" whose ordinal is "i". *)

<* EXTERNAL m3_float_get_rounding *>
PROCEDURE GetRounding (): INTEGER;

<* EXTERNAL m3_float_set_rounding *>
PROCEDURE SetRounding (mode: INTEGER): BOOLEAN;
(* FALSE, and no change, if the processor lacks the mode. *)

<* EXTERNAL m3_float_get_flags *>
PROCEDURE GetFlags (): INTEGER;

<* EXTERNAL m3_float_set_flags *>
PROCEDURE SetFlags (flags: INTEGER);

<* EXTERNAL m3_float_raise_flags *>
PROCEDURE RaiseFlags (flags: INTEGER);
(* Add those of "flags" that are not ignored, as an operation would. *)

<* EXTERNAL m3_float_get_ignored *>
PROCEDURE GetIgnored (): INTEGER;

<* EXTERNAL m3_float_set_ignored *>
PROCEDURE SetIgnored (flags: INTEGER);
(* From now on, operations leave exactly these flags alone. *)

<*EXTERNAL m3_float_save_raised*> PROCEDURE SaveRaised (): INTEGER;
<*EXTERNAL m3_float_clear_others*> PROCEDURE ClearOthers (saved: INTEGER);
(* What is computed between these two sets no flag. *)

END FloatModeC.
