MODULE Atom;
(* Almost every program holds this module, so it has a small hash table of
   its own instead of an instance of "Table". *)

IMPORT Text, Word;

REVEAL T = BRANDED Brand REF RECORD text: TEXT; hash: Word.T; next: T END;

TYPE Buckets = REF ARRAY OF T;

VAR
  mutex := NEW(MUTEX); (* protects the other two, and every "next" *)
  buckets := NEW(Buckets, 31); (* an odd number, so that all bits of a hash count *)
  count := 0;

PROCEDURE Link (a: T; into: Buckets) =
  BEGIN
    WITH first = into[Word.Mod(a.hash, NUMBER(into^))] DO
      a.next := first;
      first := a
    END
  END Link;

PROCEDURE Grow () =
  VAR larger := NEW(Buckets, 2 * NUMBER(buckets^) + 1); a, next: T;
  BEGIN
    FOR i := 0 TO LAST(buckets^) DO
      a := buckets[i];
      WHILE a # NIL DO
        next := a.next;
        Link(a, larger);
        a := next
      END
    END;
    buckets := larger
  END Grow;

PROCEDURE FromText (t: TEXT): T =
  VAR hash := Text.Hash(t); a: T;
  BEGIN
    LOCK mutex DO
      a := buckets[Word.Mod(hash, NUMBER(buckets^))];
      WHILE a # NIL DO
        IF a.hash = hash AND Text.Equal(a.text, t) THEN RETURN a END;
        a := a.next
      END;
      IF count = NUMBER(buckets^) THEN Grow() END;
      a := NEW(T, text := t, hash := hash);
      Link(a, buckets);
      INC(count);
      RETURN a
    END
  END FromText;

PROCEDURE ToText (a: T): TEXT =
  BEGIN
    RETURN a.text
  END ToText;

PROCEDURE Equal (a1, a2: T): BOOLEAN =
  BEGIN
    RETURN a1 = a2
  END Equal;

PROCEDURE Hash (a: T): INTEGER =
  BEGIN
    RETURN a.hash
  END Hash;

PROCEDURE Compare (<* UNUSED *> a1, a2: T): [-1 .. 1] =
  BEGIN
    <* ASSERT FALSE WITH "atoms have no order; supply a comparison" *>
  END Compare;

BEGIN
END Atom.
