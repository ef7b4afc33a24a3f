UNSAFE MODULE Pickle2;

IMPORT Pickle2Engine AS Engine, PickleFormat, PickleIn, Rd, Thread, Wr;

PROCEDURE Write (wr: Wr.T; ref: REFANY; write16BitWidechar := FALSE) RAISES {Error, Wr.Failure, Thread.Alerted} =
  BEGIN
    NEW(Writer, wr := wr, write16BitWidechar := write16BitWidechar).write(ref)
  END Write;

PROCEDURE Read (rd: Rd.T): REFANY RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN NEW(Reader, rd := rd).read()
  END Read;

PROCEDURE NewReadRefID (reader: Reader): RefID =
  BEGIN
    RETURN PickleIn.NewPrivateId(Engine.In(reader))
  END NewReadRefID;

PROCEDURE RefOfRefID (reader: Reader; ID: RefID): REFANY RAISES {Error} =
  BEGIN
    TRY RETURN PickleIn.Noted(Engine.In(reader), ID) EXCEPT PickleFormat.Error (why) => RAISE Error(why) END
  END RefOfRefID;

PROCEDURE RegisterSpecial (sp: Special) =
  BEGIN
    <* ASSERT Engine.Registered(sp.sc) = NIL *>
    ReRegisterSpecial(sp)
  END RegisterSpecial;

PROCEDURE ReRegisterSpecial (sp: Special) =
  BEGIN
    <* ASSERT sp.sc >= 0 *>
    sp.prev := Engine.Registered(sp.sc);
    Engine.Register(sp.sc, sp)
  END ReRegisterSpecial;

PROCEDURE RegisterPseudoSpecial (sp: Special) =
  BEGIN
    <* ASSERT Engine.Registered(Engine.PseudoPointers) = NIL *>
    ReRegisterPseudoSpecial(sp)
  END RegisterPseudoSpecial;

PROCEDURE ReRegisterPseudoSpecial (sp: Special) =
  BEGIN
    sp.prev := Engine.Registered(Engine.PseudoPointers);
    Engine.Register(Engine.PseudoPointers, sp)
  END ReRegisterPseudoSpecial;

BEGIN
END Pickle2.
