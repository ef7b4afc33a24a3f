UNSAFE MODULE RuntimeError;

IMPORT RT0, RTFailure;

<*EXTERNAL RuntimeError__E*> VAR descriptor: RT0.ExceptionDescriptor;

CONST
  Tags = ARRAY T OF TEXT{
    "<*ASSERT*> failed.", "value out of range", "subscript out of range",
    "arrays differ in shape", "bad memory reference", "NARROW failed",
    "function ended without RETURN", "no CASE arm matches", "no TYPECASE arm matches",
    "stack overflow", "out of memory", "misaligned address", "unhandled exception",
    "exception not in a RAISES set", "integer overflow", "division by zero",
    "floating-point division by zero", "floating-point overflow", "floating-point underflow",
    "inexact floating-point result", "invalid floating-point operation", "duplicate brand",
    "missing type", "cycle of supertypes", "opaque type revealed twice",
    "inconsistent revelations", "call of a NIL method", "illegal instruction", "system error",
    "unknown error"};

PROCEDURE Self (): RT0.ExceptionPtr =
  BEGIN
    RETURN ADR(descriptor)
  END Self;

PROCEDURE Tag (t: T): TEXT =
  BEGIN
    RETURN Tags[t]
  END Tag;

PROCEDURE Raise (t: T) =
  BEGIN
    RTFailure.Say(t, NIL, 0, Tags[t])
  END Raise;

BEGIN
END RuntimeError.
