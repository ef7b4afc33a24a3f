(* LOCK evaluates its mutex once and releases it on every way out, so that it can be taken again. *)
MODULE Main;
IMPORT IO, Fmt, Thread;
TYPE Account = MUTEX OBJECT balance := 0 END; Worker = Thread.Closure OBJECT account: Account OVERRIDES apply := Deposit END;
EXCEPTION Refused;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Deposit(w: Worker): REFANY = BEGIN FOR i := 1 TO 20000 DO LOCK w.account DO INC(w.account.balance) END END; RETURN NIL END Deposit;
PROCEDURE Balance(a: Account): INTEGER = BEGIN LOCK a DO RETURN a.balance END END Balance;
PROCEDURE Refuse(a: Account) RAISES {Refused} = BEGIN LOCK a DO RAISE Refused END END Refuse;
PROCEDURE Pick(): Account = BEGIN INC(picks); RETURN account END Pick;
VAR account, other := NEW(Account); held: MUTEX := account; picks := 0;
BEGIN
  N(Balance(account)); TRY Refuse(account) EXCEPT Refused => S("refused") END; LOOP LOCK account DO LOCK other DO EXIT END END END;
  LOCK Pick() DO INC(account.balance) END; N(picks); N(Balance(account)); N(Balance(other)); L("released");
  WITH one = Thread.Fork(NEW(Worker, account := account)), two = Thread.Fork(NEW(Worker, account := account)) DO
    EVAL Thread.Join(one); EVAL Thread.Join(two)
  END;
  Thread.Acquire(held); N(account.balance); Thread.Release(held); L("exclusive")
END Main.
