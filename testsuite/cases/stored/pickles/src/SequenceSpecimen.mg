GENERIC MODULE SequenceSpecimen (Elem, Seq);

IMPORT Samples, Specimen;

PROCEDURE Make (): REFANY =
  (* Adding at both ends makes the elements wrap around their array. *)
  VAR sequence := NEW(Seq.T).init(sizeHint := 16);
  BEGIN
    FOR i := 4 TO Samples.LastStored DO sequence.addhi(Elem.Nth(i)) END;
    FOR i := 3 TO 0 BY -1 DO sequence.addlo(Elem.Nth(i)) END;
    RETURN sequence
  END Make;

PROCEDURE Check (copy: REFANY) =
  VAR sequence: Seq.T := copy;
  BEGIN
    <* ASSERT sequence.size() = Samples.LastStored + 1 *>
    <* ASSERT Elem.Equal(sequence.remlo(), Elem.Nth(0)) *>
    FOR i := Samples.LastStored + 1 TO LAST(Samples.Index) DO sequence.addhi(Elem.Nth(i)) END;
    FOR i := 1 TO LAST(Samples.Index) DO <* ASSERT Elem.Equal(sequence.get(i - 1), Elem.Nth(i)) *> END
  END Check;

BEGIN
  Specimen.Register(Name, Make, Check)
END SequenceSpecimen.
