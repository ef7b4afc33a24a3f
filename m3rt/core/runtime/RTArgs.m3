UNSAFE MODULE RTArgs;

IMPORT RTProgram, RTText;

PROCEDURE Count (): CARDINAL =
  BEGIN
    RETURN RTProgram.ArgumentCount(forRuntime := FALSE)
  END Count;

PROCEDURE Get (i: CARDINAL): TEXT =
  BEGIN
    <*ASSERT i < Count() WITH "the command line has no such argument"*>
    RETURN RTText.FromString(RTProgram.Argument(i, forRuntime := FALSE))
  END Get;

BEGIN
END RTArgs.
