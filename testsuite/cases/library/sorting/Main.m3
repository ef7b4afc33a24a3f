(* ArraySort stays within O(n log n) on any input; PQueue yields in order. *)
MODULE Main;

IMPORT Fmt, IO, IntArraySort, IntPQ, IntPQRep, Random, TextArraySort;

CONST
  Size = 4096;
  Budget = 5 * Size * 12; (* comparisons; a quadratic sort needs about Size^2 / 4 *)

TYPE Numbers = ARRAY [0 .. Size - 1] OF INTEGER;

VAR random := NEW(Random.Default).init(fixed := TRUE); comparisons := 0;

PROCEDURE Counted (a, b: INTEGER): [-1 .. 1] =
  BEGIN
    INC(comparisons);
    RETURN ORD(a > b) - ORD(a < b)
  END Counted;

PROCEDURE Check (VAR a: ARRAY OF INTEGER) =
  VAR tally := Numbers{0, ..};
  BEGIN
    FOR i := 0 TO LAST(a) DO INC(tally[a[i]]) END;
    comparisons := 0;
    IntArraySort.Sort(a, Counted);
    <* ASSERT comparisons <= Budget *>
    FOR i := 0 TO LAST(a) DO
      <* ASSERT tally[a[i]] > 0 AND (i = 0 OR a[i - 1] <= a[i]) *>
      DEC(tally[a[i]])
    END
  END Check;

PROCEDURE WorstCase (): Numbers =
  (* McIlroy's adversary decides values as late as it can, which makes every
     pivot bad. What it decided is then a worst case for this sort. *)
  CONST Undecided = Size - 1;
  VAR values := Numbers{Undecided, ..}; items: Numbers; decided, candidate := 0;

  PROCEDURE Adversary (a, b: INTEGER): [-1 .. 1] =
    BEGIN
      IF values[a] = Undecided AND values[b] = Undecided THEN
        IF a = candidate THEN values[a] := decided ELSE values[b] := decided END;
        INC(decided)
      END;
      IF values[a] = Undecided THEN candidate := a ELSIF values[b] = Undecided THEN candidate := b END;
      RETURN Counted(values[a], values[b])
    END Adversary;

  BEGIN
    FOR i := 0 TO LAST(items) DO items[i] := i END;
    IntArraySort.Sort(items, Adversary);
    RETURN values
  END WorstCase;

PROCEDURE Fickle (<* UNUSED *> a, b: INTEGER): [-1 .. 1] =
  BEGIN
    RETURN random.integer(-1, 1)
  END Fickle;

PROCEDURE Arrays () =
  VAR a: Numbers; words := ARRAY [1 .. 4] OF TEXT{"pear", "Fig", "", "pea"};
  BEGIN
    FOR pattern := 1 TO 5 DO
      FOR i := 0 TO LAST(a) DO
        a[i] := ARRAY [1 .. 5] OF INTEGER{i, LAST(a) - i, 7, MIN(i, LAST(a) - i), i MOD 3}[pattern]
      END;
      Check(a)
    END;
    FOR length := 0 TO 150 DO
      FOR i := 0 TO length - 1 DO a[i] := random.integer(0, length) END;
      Check(SUBARRAY(a, 0, length))
    END;
    a := WorstCase();
    Check(a);

    FOR i := 0 TO LAST(a) DO a[i] := i END;
    IntArraySort.Sort(a, Fickle);
    IntArraySort.Sort(a);
    FOR i := 0 TO LAST(a) DO <* ASSERT a[i] = i *> END;

    TextArraySort.Sort(words);
    IO.Put(Fmt.FN("%s,%s,%s,%s\n", words))
  END Arrays;

PROCEDURE Falling (<* UNUSED *> queue: IntPQ.Default; READONLY a, b: INTEGER): [-1 .. 1] =
  BEGIN
    RETURN Counted(b, a)
  END Falling;

PROCEDURE Queues () =
  <* FATAL IntPQ.Empty, IntPQ.NotInQueue *>
  VAR
    elements: ARRAY [0 .. 299] OF IntPQ.Elt;
    queue: IntPQ.Default;
    other := NEW(IntPQ.Default, pCompare := Falling).init(0);
    least := FIRST(INTEGER);
  BEGIN
    FOR i := 0 TO LAST(elements) DO elements[i] := NEW(IntPQ.Elt, priority := random.integer(0, 99)) END;
    queue := NEW(IntPQ.Default).fromArray(elements);
    FOR i := 0 TO 99 DO
      queue.change(elements[3 * i], random.integer(-50, 150));
      queue.delete(elements[3 * i + 1]);
      elements[3 * i + 1].priority := i;
      other.insert(elements[3 * i + 1])
    END;
    <* ASSERT queue.min() = NARROW(queue, IntPQRep.DefaultPub).heap[1] *>
    TRY queue.delete(other.min()) EXCEPT IntPQ.NotInQueue => IO.Put("elsewhere, ") END;
    TRY queue.change(NEW(IntPQ.Elt), 1) EXCEPT IntPQ.NotInQueue => IO.Put("nowhere, ") END;
    FOR left := 199 TO 0 BY -1 DO
      WITH next = queue.deleteMin().priority DO
        <* ASSERT next >= least AND queue.size() = left *>
        least := next
      END
    END;
    FOR i := 99 TO 0 BY -1 DO <* ASSERT other.deleteMin().priority = i *> END;
    TRY EVAL queue.deleteMin() EXCEPT IntPQ.Empty => IO.Put("empty\n") END
  END Queues;

BEGIN
  Arrays();
  Queues()
END Main.
