UNSAFE MODULE OSConfig;

IMPORT Cstdlib, Env, M3toC, PosixHost;
FROM PosixHost IMPORT Fact;

PROCEDURE Ask (fact: Fact): TEXT =
  VAR answer := PosixHost.Get(ORD(fact));
  BEGIN
    IF answer = NIL THEN RETURN NIL END;
    TRY RETURN M3toC.CopyStoT(answer) FINALLY Cstdlib.free(answer) END
  END Ask;

PROCEDURE VariableOr (name: TEXT; fact: Fact): TEXT =
  VAR value := Env.Get(name);
  BEGIN
    IF value = NIL THEN RETURN Ask(fact) END;
    RETURN value
  END VariableOr;

PROCEDURE HostName (): TEXT =
  BEGIN
    RETURN Ask(Fact.HostName)
  END HostName;

PROCEDURE HostArchitecture (): TEXT =
  BEGIN
    RETURN Ask(Fact.Architecture)
  END HostArchitecture;

PROCEDURE OSName (): TEXT =
  BEGIN
    RETURN Ask(Fact.SystemName)
  END OSName;

PROCEDURE OSVersion (): TEXT =
  BEGIN
    RETURN Ask(Fact.SystemVersion)
  END OSVersion;

PROCEDURE UserName (): TEXT =
  BEGIN
    RETURN VariableOr("USER", Fact.UserName)
  END UserName;

PROCEDURE UserHome (): TEXT =
  BEGIN
    RETURN VariableOr("HOME", Fact.UserHome)
  END UserHome;

BEGIN
END OSConfig.
