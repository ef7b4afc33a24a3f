INTERFACE RuntimeError;
(* A checked runtime error raises "E", which every procedure may raise
   without saying so. If nothing handles it, the program ends with a report,
   and no FINALLY clause runs. A stack overflow or a trap by the processor
   always ends the program. *)

IMPORT RT0;

<*IMPLICIT*> EXCEPTION E(T);

TYPE
  T = {AssertFailed, ValueOutOfRange, SubscriptOutOfRange, IncompatibleArrayShape,
       BadMemoryReference, NarrowFailed, NoReturnValue, UnhandledCase, UnhandledTypecase,
       StackOverflow, OutOfMemory, UnalignedAddress, UnhandledException, BlockedException,
       IntegerOverflow, IntegerDivideByZero, FloatDivideByZero, FloatOverflow, FloatUnderflow,
       FloatInexact, FloatInvalid, DuplicateBrand, MissingType, SupertypeCycle,
       OpaqueTypeRedefined, InconsistentRevelation, UndefinedMethod, PrivilegedInstruction,
       SystemError, Unknown};

PROCEDURE Self (): RT0.ExceptionPtr;
(* The identity of "E". *)

PROCEDURE Tag (t: T): TEXT;
(* A few words that say what "t" means. *)

PROCEDURE Raise (t: T);
(* Raise "E(t)". This needs no traced memory. *)

END RuntimeError.
