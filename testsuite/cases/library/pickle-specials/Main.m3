UNSAFE MODULE Main;

IMPORT Fmt, IO, Pickle2 AS Pickle, PickleStubs AS Stubs, Rd, RefList, RuntimeError, TextRd, TextWr, Thread, Wr;

<* FATAL Pickle.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted, Wr.Failure *>

PROCEDURE Copy (ref: REFANY; writer: Pickle.Writer := NIL; reader: Pickle.Reader := NIL): REFANY RAISES {Pickle.Error} =
  BEGIN
    IF writer = NIL THEN writer := NEW(Pickle.Writer); reader := NEW(Pickle.Reader) END;
    writer.wr := TextWr.New();
    writer.write(ref);
    reader.rd := TextRd.New(TextWr.ToText(writer.wr));
    RETURN reader.read()
  END Copy;

(* A special that writes every part by itself, on a cycle. *)
TYPE Cell = REF RECORD count: INTEGER; tc: INTEGER; next: REFANY END;

PROCEDURE WriteCell (<* UNUSED *> sp: Pickle.Special; ref: REFANY; writer: Pickle.Writer) RAISES {Pickle.Error} =
  VAR cell: Cell := ref;
  BEGIN
    Wr.PutChar(writer.wr, '!');
    writer.writeInt(cell.count + 1);
    writer.writeType(TYPECODE(Cell));
    Stubs.OutRef(writer, cell.next)
  END WriteCell;

PROCEDURE ReadCell (<* UNUSED *> sp: Pickle.Special; reader: Pickle.Reader; id: Pickle.RefID): REFANY
  RAISES {Pickle.Error} =
  VAR cell := NEW(Cell); extra := Pickle.NewReadRefID(reader);
  BEGIN
    reader.noteRef(cell, id);
    reader.noteRef("extra", extra);
    <* ASSERT Rd.GetChar(reader.rd) = '!' AND Pickle.RefOfRefID(reader, extra) # cell *>
    cell.count := reader.readInt();
    cell.tc := reader.readType();
    cell.next := Stubs.InRef(reader, TYPECODE(Cell));
    RETURN cell
  END ReadCell;

(* A special for a supertype, which mends what the ordinary way has read. *)
TYPE
  Named = OBJECT name: TEXT END;
  Aged = Named OBJECT age: INTEGER END;

PROCEDURE ReadNamed (sp: Pickle.Special; reader: Pickle.Reader; id: Pickle.RefID): REFANY RAISES {Pickle.Error} =
  VAR named: Named;
  BEGIN
    IF sp.prev = NIL THEN named := Pickle.Special.read(sp, reader, id) ELSE named := sp.prev.read(reader, id) END;
    named.name := "(" & named.name & ")";
    RETURN named
  END ReadNamed;

(* Every stub, through the special for pseudo-pointers. *)
PROCEDURE WriteStubs (<* UNUSED *> sp: Pickle.Special; ref: REFANY; w: Pickle.Writer) =
  BEGIN
    Stubs.OutInt32(w, -5); Stubs.OutCardinal(w, 300); Stubs.OutWord(w, -1);
    Stubs.OutLongint(w, FIRST(LONGINT)); Stubs.OutLongcard(w, 7L); Stubs.OutBoolean(w, TRUE);
    Stubs.OutReal(w, -1.5); Stubs.OutLongreal(w, 2.5D0); Stubs.OutExtended(w, 3.5X0);
    Stubs.OutChars(w, ARRAY OF CHAR{'a', 'b'}); Stubs.OutBytes(w, ARRAY OF Stubs.Byte8{255});
    Stubs.OutWideChars(w, ARRAY OF WIDECHAR{W'\x20AC'}); Stubs.OutWC21(w.wr, W'\xFFFE');
    Stubs.OutText(w, NIL); Stubs.OutText(w, "stubs"); Stubs.OutInteger(w, 10);
    Stubs.OutInteger(w, LOOPHOLE(ref, INTEGER))
  END WriteStubs;

PROCEDURE ReadStubs (<* UNUSED *> sp: Pickle.Special; r: Pickle.Reader; <* UNUSED *> id: Pickle.RefID): REFANY =
  VAR chars: ARRAY [0 .. 1] OF CHAR; bytes: ARRAY [0 .. 0] OF Stubs.Byte8; wide: ARRAY [0 .. 0] OF WIDECHAR;
  BEGIN
    <* ASSERT Stubs.InInt32(r) = -5 AND Stubs.InCardinal(r) = 300 AND Stubs.InWord(r) = -1 *>
    <* ASSERT Stubs.InLongint(r) = FIRST(LONGINT) AND Stubs.InLongcard(r) = 7L AND Stubs.InBoolean(r) *>
    <* ASSERT Stubs.InReal(r) = -1.5 AND Stubs.InLongreal(r) = 2.5D0 AND Stubs.InExtended(r) = 3.5X0 *>
    Stubs.InChars(r, chars); Stubs.InBytes(r, bytes); Stubs.InWideChars(r, wide);
    <* ASSERT chars[1] = 'b' AND bytes[0] = 255 AND wide[0] = W'\x20AC' AND Stubs.InWC21(r.rd) = 16_FFFE *>
    <* ASSERT Stubs.InText(r) = NIL *>
    IO.Put(Stubs.InText(r) & ": ");
    TRY EVAL Stubs.InInteger(r, 0, 9) EXCEPT Pickle.Error (why) => IO.Put(why & "\n") END;
    RETURN LOOPHOLE(Stubs.InInteger(r), REFANY)
  END ReadStubs;

(* Overridden methods see every reference. *)
PROCEDURE Censor (writer: Pickle.Writer; ref: REFANY) RAISES {Pickle.Error} =
  BEGIN
    IF ref # NIL AND ISTYPE(ref, TEXT) THEN ref := "***" END;
    Pickle.Writer.write(writer, ref)
  END Censor;

VAR reads := 0;

PROCEDURE CountReads (reader: Pickle.Reader): REFANY RAISES {Pickle.Error} =
  BEGIN
    INC(reads);
    RETURN Pickle.Reader.read(reader)
  END CountReads;

PROCEDURE Chain (<* UNUSED *> closure: Thread.Closure): REFANY =
  VAR cell: Cell := NIL;
  BEGIN
    FOR i := 1 TO 4999 DO cell := NEW(Cell, next := cell) END;
    IO.Put(Fmt.Bool(Copy(cell) # NIL) & ", then ");
    TRY EVAL Copy(NEW(Cell, next := cell)) EXCEPT Pickle.Error (why) => IO.Put(why & "\n") END;
    RETURN NIL
  END Chain;

VAR cell := NEW(Cell, count := 41); aged: Aged; list: RefList.T;
BEGIN
  Pickle.RegisterSpecial(NEW(Pickle.Special, sc := TYPECODE(Cell), write := WriteCell, read := ReadCell));
  cell.next := cell;
  cell := Copy(cell);
  IO.Put(Fmt.Int(cell.count) & " " & Fmt.Bool(cell.next = cell AND cell.tc = TYPECODE(Cell)) & "\n");
  TRY EVAL Copy(NEW(Cell, next := "text")) EXCEPT Pickle.Error (why) => IO.Put(why & "\n") END;
  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Chain)));

  Pickle.RegisterSpecial(NEW(Pickle.Special, sc := TYPECODE(Named), read := ReadNamed));
  Pickle.ReRegisterSpecial(NEW(Pickle.Special, sc := TYPECODE(Named), read := ReadNamed));
  aged := Copy(NEW(Aged, name := "Ada", age := 36));
  IO.Put(aged.name & " " & Fmt.Int(aged.age) & "\n");
  TRY Pickle.RegisterSpecial(NEW(Pickle.Special, sc := TYPECODE(Named))) EXCEPT RuntimeError.E => IO.Put("taken\n") END;

  TRY EVAL Copy(LOOPHOLE(5, REFANY)) EXCEPT Pickle.Error (why) => IO.Put(why & "\n") END;
  Pickle.RegisterPseudoSpecial(NEW(Pickle.Special, write := WriteStubs, read := ReadStubs));
  IO.Put(Fmt.Int(LOOPHOLE(Copy(LOOPHOLE(5, REFANY)), INTEGER)) & "\n");

  list := Copy(RefList.List2(NIL, "secret"), NEW(Pickle.Writer, write := Censor),
               NEW(Pickle.Reader, read := CountReads));
  IO.Put(NARROW(list.tail.head, TEXT) & " in " & Fmt.Int(reads) & " reads\n")
END Main.
