GENERIC MODULE PickleEngine(Pickle);
(* Items follow one another depth first. The slots that await theirs are on an
   explicit stack, so procedures nest only where a client's code lies between a
   value and its parts: a special, or an override of "write" or "read". *)

IMPORT Atom, PickleBuffer, PickleFormat, PickleIn, PickleOut, PickleSlots, Rd, RTType, Thread, Wr;
FROM PickleFormat IMPORT Tag;

CONST
  MaxLevel = 5000; (* fits a thread's stack *)
  TooDeep = "specials or overridden methods are nested too deeply";

REVEAL
  Pickle.Writer = Pickle.WriterPublic BRANDED OBJECT
                    out  : PickleOut.T := NIL;
                    level: CARDINAL    := 0;
                  OVERRIDES
                    write     := Write;
                    writeType := WriteType;
                    writeInt  := WriteInt;
                  END;

  Pickle.Reader = Pickle.ReaderPublic BRANDED OBJECT
                    in: PickleIn.T := NIL;
                  OVERRIDES
                    read     := Read;
                    readType := ReadType;
                    readInt  := ReadInt;
                    noteRef  := NoteRef;
                  END;

  Pickle.Special = Pickle.SpecialPublic BRANDED OBJECT OVERRIDES write := WriteByDefault; read := ReadByDefault END;

(* ---------------------------------------------------------------- specials *)

VAR specials := NEW(REF ARRAY OF Pickle.Special, RTType.MaxTypecode() - PseudoPointers + 1);

PROCEDURE Registered (tc: INTEGER): Pickle.Special =
  BEGIN
    IF tc < PseudoPointers OR tc > RTType.MaxTypecode() THEN RETURN NIL END;
    RETURN specials[tc - PseudoPointers]
  END Registered;

PROCEDURE Register (tc: INTEGER; special: Pickle.Special) =
  BEGIN
    specials[tc - PseudoPointers] := special
  END Register;

PROCEDURE Nearest (tc: RTType.Typecode): Pickle.Special =
  BEGIN
    WHILE tc # RTType.NoSuchType AND Registered(tc) = NIL DO tc := RTType.Supertype(tc) END;
    RETURN Registered(tc)
  END Nearest;

PROCEDURE Required (tc: INTEGER): Pickle.Special RAISES {Pickle.Error} =
  BEGIN
    IF Registered(tc) = NIL THEN RAISE Pickle.Error("the pickle needs a special that is not registered") END;
    RETURN Registered(tc)
  END Required;

(* ----------------------------------------------------------------- writing *)

PROCEDURE Out (writer: Pickle.Writer): PickleOut.T =
  BEGIN
    IF writer.out = NIL THEN writer.out := PickleOut.New() END;
    writer.out.wr := writer.wr;
    RETURN writer.out
  END Out;

PROCEDURE Write (writer: Pickle.Writer; ref: REFANY) RAISES {Pickle.Error, Wr.Failure, Thread.Alerted} =
  VAR isWhole := writer.level = 0; bottom: CARDINAL;
  BEGIN
    IF writer.level = MaxLevel THEN RAISE Pickle.Error(TooDeep) END;
    IF isWhole THEN writer.out := NIL END;
    bottom := Out(writer).slots.height;
    INC(writer.level);
    TRY
      IF isWhole THEN PickleOut.Header(Out(writer)) END;
      WriteItem(writer, ref);
      WriteSlots(writer, bottom);
      IF isWhole THEN PickleOut.Trailer(Out(writer)) END
    FINALLY
      DEC(writer.level);
      IF isWhole THEN writer.out := NIL END
    END
  END Write;

PROCEDURE WriteByDefault (<* UNUSED *> special: Pickle.Special; ref: REFANY; writer: Pickle.Writer)
  RAISES {Pickle.Error, Wr.Failure, Thread.Alerted} =
  VAR bottom := Out(writer).slots.height;
  BEGIN
    WritePlain(writer, ref);
    WriteSlots(writer, bottom)
  END WriteByDefault;

PROCEDURE WriteSlots (writer: Pickle.Writer; bottom: CARDINAL) RAISES {Pickle.Error, Wr.Failure, Thread.Alerted} =
  VAR isOverridden := PickleSlots.OverridesFirstMethod(writer, TYPECODE(Pickle.Writer));
  BEGIN
    WHILE writer.out.slots.height > bottom DO
      WITH slot = PickleSlots.Pop(writer.out.slots) DO
        IF slot.tag # PickleSlots.NoTag THEN
          TRY PickleOut.Cell(Out(writer), slot) EXCEPT PickleFormat.Error (why) => RAISE Pickle.Error(why) END
        ELSIF isOverridden THEN
          writer.write(PickleSlots.Get(slot))
        ELSE
          WriteItem(writer, PickleSlots.Get(slot))
        END
      END
    END
  END WriteSlots;

PROCEDURE WriteItem (writer: Pickle.Writer; ref: REFANY) RAISES {Pickle.Error, Wr.Failure, Thread.Alerted} =
  VAR out := Out(writer); special: Pickle.Special;
  BEGIN
    IF ref = NIL THEN
      PickleOut.PutTag(out, Tag.Nil)
    ELSIF PickleSlots.IsPseudoPointer(ref) THEN
      PickleOut.PutTag(out, Tag.PseudoPointer);
      Required(PseudoPointers).write(ref, writer)
    ELSIF NOT PickleOut.Earlier(out, ref) THEN
      special := Nearest(TYPECODE(ref));
      IF special = NIL THEN
        WritePlain(writer, ref)
      ELSE
        PickleOut.PutTag(out, Tag.Special);
        writer.writeType(special.sc);
        special.write(ref, writer)
      END
    END
  END WriteItem;

PROCEDURE WritePlain (writer: Pickle.Writer; ref: REFANY) RAISES {Pickle.Error, Wr.Failure, Thread.Alerted} =
  VAR out := Out(writer);
  BEGIN
    TYPECASE ref OF
    | TEXT (text) => PickleOut.PutText(out, text)
    | Atom.T (atom) =>
        PickleOut.PutTag(out, Tag.Atom);
        PickleOut.PutText(out, Atom.ToText(atom))
    ELSE
      PickleOut.PutTag(out, Tag.Referent);
      writer.writeType(TYPECODE(ref));
      TRY PickleOut.Referent(out, ref) EXCEPT PickleFormat.Error (why) => RAISE Pickle.Error(why) END
    END
  END WritePlain;

PROCEDURE WriteType (writer: Pickle.Writer; tc: Pickle.TypeCode) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleOut.Type(Out(writer), tc)
  END WriteType;

PROCEDURE WriteInt (writer: Pickle.Writer; i: INTEGER) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleOut.Signed(Out(writer), VAL(i, LONGINT))
  END WriteInt;

(* ----------------------------------------------------------------- reading *)

PROCEDURE In (reader: Pickle.Reader): PickleIn.T =
  BEGIN
    IF reader.in = NIL THEN reader.in := PickleIn.New() END;
    reader.in.rd := reader.rd;
    RETURN reader.in
  END In;

PROCEDURE Read (reader: Pickle.Reader): REFANY RAISES {Pickle.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR isWhole := reader.level = 0; bottom: CARDINAL; ref: REFANY;
  BEGIN
    IF reader.level = MaxLevel THEN RAISE Pickle.Error(TooDeep) END;
    IF isWhole AND Rd.EOF(reader.rd) THEN RAISE Rd.EndOfFile END;
    IF isWhole THEN reader.in := NIL END;
    bottom := In(reader).slots.height;
    INC(reader.level);
    TRY
      TRY
        IF isWhole THEN PickleIn.Header(In(reader)) END;
        ref := ReadItem(reader);
        ReadSlots(reader, bottom);
        IF isWhole THEN PickleIn.Trailer(In(reader)) END;
        RETURN ref
      EXCEPT
      | PickleFormat.Error (why) => RAISE Pickle.Error(why)
      | Rd.EndOfFile => RAISE Pickle.Error(PickleIn.Truncated)
      END
    FINALLY
      DEC(reader.level);
      IF isWhole THEN reader.in := NIL END
    END
  END Read;

PROCEDURE ReadByDefault (<* UNUSED *> special: Pickle.Special; reader: Pickle.Reader; id: Pickle.RefID): REFANY
  RAISES {Pickle.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR bottom := In(reader).slots.height; ref: REFANY;
  BEGIN
    TRY
      ref := ReadPlain(reader, PickleIn.GetTag(In(reader)));
      reader.noteRef(ref, id);
      ReadSlots(reader, bottom);
      RETURN ref
    EXCEPT
    | PickleFormat.Error (why) => RAISE Pickle.Error(why)
    END
  END ReadByDefault;

PROCEDURE ReadSlots (reader: Pickle.Reader; bottom: CARDINAL)
  RAISES {Pickle.Error, PickleFormat.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR isOverridden := PickleSlots.OverridesFirstMethod(reader, TYPECODE(Pickle.Reader));
  BEGIN
    WHILE reader.in.slots.height > bottom DO
      WITH slot = PickleSlots.Pop(reader.in.slots) DO
        IF slot.tag # PickleSlots.NoTag THEN
          PickleIn.Cell(In(reader), slot)
        ELSIF isOverridden THEN
          PickleSlots.Set(slot, reader.read())
        ELSE
          PickleSlots.Set(slot, ReadItem(reader))
        END
      END
    END
  END ReadSlots;

PROCEDURE ReadItem (reader: Pickle.Reader): REFANY
  RAISES {Pickle.Error, PickleFormat.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR in := In(reader); tag := PickleIn.GetTag(in); id: Pickle.RefID; ref: REFANY;
  BEGIN
    CASE tag OF
    | Tag.Nil => RETURN NIL
    | Tag.Earlier => RETURN PickleIn.Noted(in, PickleIn.Count(in))
    | Tag.PseudoPointer => RETURN Required(PseudoPointers).read(reader, PickleIn.NewPrivateId(in))
    ELSE
      id := PickleIn.NewId(in);
      IF tag = Tag.Special THEN
        ref := Required(reader.readType()).read(reader, id)
      ELSE
        ref := ReadPlain(reader, tag)
      END;
      reader.noteRef(ref, id);
      RETURN ref
    END
  END ReadItem;

PROCEDURE ReadPlain (reader: Pickle.Reader; tag: Tag): REFANY
  RAISES {Pickle.Error, PickleFormat.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR in := In(reader);
  BEGIN
    CASE tag OF
    | Tag.Referent => RETURN PickleIn.Referent(in, reader.readType())
    | Tag.Atom => RETURN Atom.FromText(PickleIn.GetText(in, PickleIn.GetTag(in)))
    ELSE
      RETURN PickleIn.GetText(in, tag)
    END
  END ReadPlain;

PROCEDURE ReadType (reader: Pickle.Reader): Pickle.TypeCode RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    TRY RETURN PickleIn.Type(In(reader)) EXCEPT PickleFormat.Error (why) => RAISE Pickle.Error(why) END
  END ReadType;

PROCEDURE ReadInt (reader: Pickle.Reader): INTEGER RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    TRY
      RETURN PickleBuffer.ToInteger(PickleIn.Signed(In(reader)))
    EXCEPT
    | PickleFormat.Error (why) => RAISE Pickle.Error(why)
    END
  END ReadInt;

PROCEDURE NoteRef (reader: Pickle.Reader; ref: REFANY; id: Pickle.RefID) =
  BEGIN
    PickleIn.Note(In(reader), id, ref)
  END NoteRef;

BEGIN
END PickleEngine.
