(* Lists, their sorting, sequences and atoms. *)
MODULE Main;

IMPORT Atom, AtomList, CharSeq, Fmt, IO, IntList, IntListSort, IntSeq, IntSeqRep, RuntimeError,
       Text, TextList, TextListSort;

PROCEDURE ShowList (l: IntList.T) =
  BEGIN
    IO.Put("(");
    FOR i := 0 TO IntList.Length(l) - 1 DO IO.Put(Fmt.Int(IntList.Nth(l, i))) END;
    IO.Put(")")
  END ShowList;

PROCEDURE ByLength (a, b: TEXT): [-1 .. 1] =
  BEGIN
    RETURN MAX(-1, MIN(Text.Length(a) - Text.Length(b), 1))
  END ByLength;

PROCEDURE Lists () =
  VAR a := IntList.List3(3, 1, 2); b := IntList.FromArray(ARRAY OF INTEGER{5, 4}); long: IntList.T := NIL;
      words := TextList.FromArray(ARRAY OF TEXT{"ccc", "b", "zz", "a", "yy", "c"});
  BEGIN
    ShowList(IntList.Append(a, b));
    ShowList(IntList.Reverse(a));
    ShowList(IntListSort.Sort(a));
    ShowList(a);
    <* ASSERT IntList.Append(a, b).tail.tail.tail = b AND IntList.AppendD(NIL, b) = b *>
    <* ASSERT IntList.Member(a, 2) AND NOT IntList.Member(a, 4) AND IntListSort.SortD(NIL) = NIL *>
    ShowList(IntList.ReverseD(IntList.AppendD(a, b)));
    ShowList(a);
    TRY EVAL IntList.Nth(a, 1) EXCEPT RuntimeError.E => IO.Put(" too short\n") END;

    words := TextListSort.SortD(words, ByLength);
    WHILE words # NIL DO IO.Put(words.head & ";"); words := words.tail END;
    IO.Put("\n");
    FOR i := 0 TO 10006 DO long := IntList.Cons(i * 5003 MOD 10007, long) END;
    long := IntListSort.SortD(long);
    FOR i := 0 TO 10006 DO <* ASSERT long.head = i *> long := long.tail END;
    <* ASSERT long = NIL *>
  END Lists;

PROCEDURE ShowSequence (s: IntSeq.T) =
  BEGIN
    IO.Put("<");
    FOR i := 0 TO s.size() - 1 DO IO.Put(Fmt.Int(s.get(i))) END;
    IO.Put(">")
  END ShowSequence;

PROCEDURE Sequences () =
  VAR s := NEW(IntSeq.T).init(sizeHint := 0); empty := NEW(CharSeq.T).fromArray(ARRAY OF CHAR{});
  BEGIN
    (* Adding at both ends makes the ring wrap around before each growth. *)
    FOR i := 1 TO 4 DO s.addlo(5 - i); s.addhi(4 + i) END;
    ShowSequence(s);
    <* ASSERT s.elem[s.st] = 1 AND s.sz = 8 AND NARROW(s, IntSeqRep.Public) = s *>
    s.put(1, 0);
    <* ASSERT s.remlo() = 1 AND s.remhi() = 8 AND s.getlo() = 0 AND s.gethi() = 7 *>
    ShowSequence(IntSeq.Cat(s, s));
    ShowSequence(IntSeq.Sub(s, 2, 3));
    ShowSequence(IntSeq.Sub(s, 4));
    ShowSequence(IntSeq.Sub(s, 99));
    FOR i := 1 TO 100 DO s.addhi(s.remlo()) END;
    ShowSequence(s);
    TRY s.put(6, 0) EXCEPT RuntimeError.E => IO.Put(" put") END;
    TRY EVAL s.get(6) EXCEPT RuntimeError.E => IO.Put(" get") END;
    TRY EVAL empty.remhi() EXCEPT RuntimeError.E => IO.Put(" remhi") END;
    TRY EVAL empty.remlo() EXCEPT RuntimeError.E => IO.Put(" remlo") END;
    TRY EVAL empty.gethi() EXCEPT RuntimeError.E => IO.Put(" gethi") END;
    IO.Put(" " & Fmt.Int(empty.size()) & "\n")
  END Sequences;

PROCEDURE Atoms () =
  VAR atoms: AtomList.T := NIL;
  BEGIN
    FOR i := 999 TO 0 BY -1 DO atoms := AtomList.Cons(Atom.FromText(Fmt.Int(i)), atoms) END;
    <* ASSERT NOT AtomList.Member(atoms, Atom.FromText("")) *>
    FOR i := 0 TO 999 DO
      <* ASSERT atoms.head = Atom.FromText(Fmt.Int(i)) *>
      <* ASSERT Text.Equal(Atom.ToText(atoms.head), Fmt.Int(i)) *>
      atoms := atoms.tail
    END;
    <* ASSERT Atom.FromText(W"wide") = Atom.FromText("wi" & "de") *>
    TRY
      EVAL Atom.Compare(Atom.FromText("a"), Atom.FromText("b"))
    EXCEPT
      RuntimeError.E => IO.Put("atoms have no order\n")
    END
  END Atoms;

BEGIN
  Lists();
  Sequences();
  Atoms()
END Main.
