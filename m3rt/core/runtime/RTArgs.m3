UNSAFE MODULE RTArgs;

IMPORT RTProgram, RTText;

PROCEDURE ArgC (): CARDINAL =
  BEGIN
    RETURN RTProgram.ArgumentCount(forRuntime := FALSE)
  END ArgC;

PROCEDURE GetArg (n: CARDINAL): TEXT =
  BEGIN
    <*ASSERT n < ArgC() WITH "the command line has no such argument"*>
    RETURN RTText.FromString(RTProgram.Argument(n, forRuntime := FALSE))
  END GetArg;

BEGIN
END RTArgs.
