UNSAFE MODULE Main;
(* A pickle may hold a pseudo-pointer where a special expects a reference of
   some type. It has no header to take a typecode from. *)

IMPORT Fmt, IO, Pickle2, PickleStubs, TextRd, TextWr;

<* FATAL ANY *>

PROCEDURE Write (<* UNUSED *> special: Pickle2.Special; ref: REFANY; writer: Pickle2.Writer) =
  BEGIN
    writer.writeInt(LOOPHOLE(ref, INTEGER))
  END Write;

PROCEDURE Read (<* UNUSED *> special: Pickle2.Special; reader: Pickle2.Reader; <* UNUSED *> id: Pickle2.RefID): REFANY =
  BEGIN
    RETURN LOOPHOLE(reader.readInt(), REFANY)
  END Read;

VAR wr := TextWr.New();
BEGIN
  Pickle2.RegisterPseudoSpecial(NEW(Pickle2.Special, write := Write, read := Read));
  Pickle2.Write(wr, LOOPHOLE(21, REFANY));
  WITH reader = NEW(Pickle2.Reader, rd := TextRd.New(TextWr.ToText(wr))) DO
    IO.Put(Fmt.Int(LOOPHOLE(PickleStubs.InRef(reader, TYPECODE(REF INTEGER)), INTEGER)) & "\n")
  END
END Main.
