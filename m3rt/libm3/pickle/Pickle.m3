UNSAFE MODULE Pickle;

IMPORT Pickle1Engine AS Engine, Rd, Thread, Wr;

PROCEDURE Write (wr: Wr.T; ref: REFANY) RAISES {Error, Wr.Failure, Thread.Alerted} =
  BEGIN
    NEW(Writer, wr := wr).write(ref)
  END Write;

PROCEDURE Read (rd: Rd.T): REFANY RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN NEW(Reader, rd := rd).read()
  END Read;

PROCEDURE RegisterSpecial (sp: Special) =
  BEGIN
    <* ASSERT sp.sc >= 0 AND Engine.Registered(sp.sc) = NIL *>
    Engine.Register(sp.sc, sp)
  END RegisterSpecial;

BEGIN
END Pickle.
