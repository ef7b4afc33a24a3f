GENERIC MODULE Atomic(Rep, Exported);
(* An instance must be UNSAFE. "Exported" is the interface that it exports. *)

IMPORT RTAtomic, RTType;
FROM RTAtomic IMPORT Operation;

CONST Bytes = BYTESIZE(Rep.T);

PROCEDURE IsLockFree (): BOOLEAN =
  BEGIN
    RETURN TRUE
  END IsLockFree;

PROCEDURE Apply (operation: Operation; READONLY var: Exported.T; operand: Rep.T): Rep.T =
  BEGIN
    <*ASSERT Bytes IN SET OF [1 .. 8]{1, 2, 4, 8}*>
    RTAtomic.Apply(operation, ADR(var.rep), Bytes, ADR(operand));
    RETURN operand
  END Apply;

PROCEDURE Load (READONLY var: T; <*UNUSED*> order := Order.Sequential): Rep.T =
  VAR result: Rep.T;
  BEGIN
    RETURN Apply(Operation.Load, var, result)
  END Load;

PROCEDURE Store (VAR var: T; val: Rep.T; <*UNUSED*> order := Order.Sequential) =
  BEGIN
    EVAL Apply(Operation.Swap, var, val)
  END Store;

PROCEDURE Swap (VAR var: T; val: Rep.T; <*UNUSED*> order := Order.Sequential): Rep.T =
  BEGIN
    RETURN Apply(Operation.Swap, var, val)
  END Swap;

PROCEDURE CompareSwap (VAR var: T; VAR expected: Rep.T; desired: Rep.T;
                       <*UNUSED*> success, failure := Order.Sequential): BOOLEAN =
  BEGIN
    RETURN RTAtomic.CompareSwap(ADR(var.rep), Bytes, ADR(expected), ADR(desired))
  END CompareSwap;

PROCEDURE Fence (<*UNUSED*> order := Order.Sequential) =
  BEGIN
    RTAtomic.Fence()
  END Fence;

PROCEDURE CheckUntraced () =
  BEGIN
    <*ASSERT RTType.Get(TYPECODE(REF T)).refs = NIL WITH "arithmetic on a traced reference"*>
  END CheckUntraced;

PROCEDURE FetchInc (VAR var: T; incr := 1; <*UNUSED*> order := Order.Sequential): Rep.T =
  VAR old: Rep.T;
  BEGIN
    CheckUntraced();
    RTAtomic.Add(ADR(var.rep), Bytes, incr, ADR(old));
    RETURN old
  END FetchInc;

PROCEDURE FetchDec (VAR var: T; decr := 1; order := Order.Sequential): Rep.T =
  BEGIN
    RETURN FetchInc(var, -decr, order)
  END FetchDec;

PROCEDURE FetchOr (VAR var: T; mask: Rep.T; <*UNUSED*> order := Order.Sequential): Rep.T =
  BEGIN
    CheckUntraced();
    RETURN Apply(Operation.Or, var, mask)
  END FetchOr;

PROCEDURE FetchXor (VAR var: T; mask: Rep.T; <*UNUSED*> order := Order.Sequential): Rep.T =
  BEGIN
    CheckUntraced();
    RETURN Apply(Operation.Xor, var, mask)
  END FetchXor;

PROCEDURE FetchAnd (VAR var: T; mask: Rep.T; <*UNUSED*> order := Order.Sequential): Rep.T =
  BEGIN
    CheckUntraced();
    RETURN Apply(Operation.And, var, mask)
  END FetchAnd;

BEGIN
END Atomic.
