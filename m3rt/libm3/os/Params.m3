MODULE Params;

IMPORT RTArgs;

PROCEDURE Get (n: CARDINAL): TEXT =
  BEGIN
    <*ASSERT n < Count WITH "Params.Get: the command has no such parameter"*>
    RETURN RTArgs.GetArg(n)
  END Get;

BEGIN
  Count := RTArgs.ArgC()
END Params.
