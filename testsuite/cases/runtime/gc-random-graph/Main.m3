(* Several threads mutate one random graph of records, objects and arrays of
   all sizes. A model in untraced memory says what each node must hold, and
   every node that a thread walks to is checked against it. *)
UNSAFE MODULE Main;

IMPORT Fmt, IO, RTCollector, RTStatistics, Text, Thread, Word;

CONST
  Threads = 4; Steps = 40000; Roots = 300; Edges = 3; Stripes = 16;
  None = 0;

TYPE
  Id = [None .. Threads * Steps];
  Links = ARRAY [0 .. Edges - 1] OF REFANY;

  Small = REF RECORD id: INTEGER; links: Links END;
  Base = OBJECT id: INTEGER; name: TEXT END;
  Derived = Base OBJECT padding: ARRAY [0 .. 69] OF INTEGER; links: Links END;
  Array = REF ARRAY OF RECORD id: INTEGER; link: REFANY END; (* its links are its last ones *)

  Worker = Thread.Closure OBJECT random, nextId: INTEGER OVERRIDES apply := Work END;

VAR
  model := NEW(UNTRACED REF ARRAY Id OF ARRAY [0 .. Edges - 1] OF Id);
  roots: ARRAY [0 .. Roots - 1] OF RECORD node: REFANY; id: Id := None END;
  stripes: ARRAY [0 .. Stripes - 1] OF MUTEX; (* by id, or by root *)

PROCEDURE Below (w: Worker; n: INTEGER): INTEGER =
  BEGIN
    w.random := Word.And(Word.Plus(Word.Times(w.random, 1103515245), 12345), 16_7FFFFFFF);
    RETURN w.random DIV 256 MOD n
  END Below;

PROCEDURE NewNode (w: Worker; id: Id): REFANY =
  VAR length := Edges;
  BEGIN
    CASE Below(w, 4000) OF
    | 0 => INC(length, 140000)
    | 1 .. 40 => INC(length, Below(w, 3000))
    | 41 .. 1000 => INC(length, Below(w, 30))
    | 1001 .. 1500 => RETURN NEW(Derived, id := id, name := "node " & Fmt.Int(id))
    ELSE RETURN NEW(Small, id := id)
    END;
    WITH a = NEW(Array, length) DO
      FOR i := 0 TO LAST(a^) DO a[i].id := id END;
      RETURN a
    END
  END NewNode;

(* Check that "node" is "id", and return the address of one of its links. *)
PROCEDURE Link (node: REFANY; id: Id; edge: INTEGER): UNTRACED REF Word.T =
  BEGIN
    TYPECASE node OF
    | Small (s) => <*ASSERT s.id = id*> RETURN ADR(s.links[edge])
    | Derived (d) =>
        <*ASSERT d.id = id AND Text.Equal(d.name, "node " & Fmt.Int(id))*>
        RETURN ADR(d.links[edge])
    | Array (a) =>
        <*ASSERT a[0].id = id AND a[LAST(a^) DIV 2].id = id AND a[LAST(a^)].id = id*>
        RETURN ADR(a[LAST(a^) - edge].link)
    ELSE <*ASSERT FALSE*>
    END
  END Link;

(* Set "node" and "id" to the end of a random path from a root. *)
PROCEDURE Walk (w: Worker; VAR node: REFANY; VAR id: Id) =
  VAR root := Below(w, Roots); next: REFANY; nextId: Id;
  BEGIN
    LOCK stripes[root MOD Stripes] DO node := roots[root].node; id := roots[root].id END;
    FOR i := 1 TO Below(w, 8) * ORD(id # None) DO
      WITH edge = Below(w, Edges), link = Link(node, id, edge) DO
        LOCK stripes[id MOD Stripes] DO next := LOOPHOLE(link^, REFANY); nextId := model[id, edge] END
      END;
      <*ASSERT (next = NIL) = (nextId = None)*>
      IF next = NIL THEN EXIT END;
      node := next;
      id := nextId
    END
  END Walk;

PROCEDURE Connect (w: Worker; from: REFANY; fromId: Id; to: REFANY; toId: Id) =
  BEGIN
    WITH edge = Below(w, Edges), link = Link(from, fromId, edge) DO
      LOCK stripes[fromId MOD Stripes] DO LOOPHOLE(link^, REFANY) := to; model[fromId, edge] := toId END
    END
  END Connect;

PROCEDURE Work (w: Worker): REFANY =
  VAR old, new: REFANY; oldId: Id;
  BEGIN
    FOR id := w.nextId TO w.nextId + Steps - 1 DO
      new := NewNode(w, id);
      Walk(w, old, oldId);
      IF Below(w, 3) = 0 THEN Connect(w, new, id, old, oldId) END;
      Walk(w, old, oldId);
      IF old = NIL OR Below(w, 40) = 0 THEN
        WITH root = Below(w, Roots) DO
          LOCK stripes[root MOD Stripes] DO roots[root].node := new; roots[root].id := id END
        END
      ELSE
        Connect(w, old, oldId, new, id)
      END;
      IF Below(w, 4000) = 0 THEN RTCollector.Collect() END
    END;
    RETURN NIL
  END Work;

(* Check everything that is still reachable, and return how much that is. *)
PROCEDURE CheckAll (): INTEGER =
  VAR
    seen := NEW(REF ARRAY Id OF REFANY);
    queue := NEW(REF ARRAY Id OF Id);
    head, tail := 0;

  PROCEDURE Reach (node: REFANY; id: Id) =
    BEGIN
      IF id # None AND seen[id] = NIL THEN seen[id] := node; queue[tail] := id; INC(tail) END;
      <*ASSERT seen[id] = node*>
    END Reach;

  BEGIN
    FOR i := 0 TO Roots - 1 DO Reach(roots[i].node, roots[i].id) END;
    WHILE head < tail DO
      WITH id = queue[head] DO
        FOR edge := 0 TO Edges - 1 DO
          Reach(LOOPHOLE(Link(seen[id], id, edge)^, REFANY), model[id, edge])
        END
      END;
      INC(head)
    END;
    RETURN tail
  END CheckAll;

VAR threads: ARRAY [0 .. Threads - 1] OF Thread.T;

BEGIN
  FOR i := 0 TO Stripes - 1 DO stripes[i] := NEW(MUTEX) END;
  FOR i := 0 TO Threads - 1 DO
    threads[i] := Thread.Fork(NEW(Worker, random := 17 + i, nextId := 1 + i * Steps))
  END;
  FOR i := 0 TO Threads - 1 DO EVAL Thread.Join(threads[i]) END;
  RTCollector.Collect();
  IO.Put("many nodes checked: " & Fmt.Bool(CheckAll() > 1000) & "\n");
  IO.Put("many collections: " & Fmt.Bool(RTStatistics.collections > 20) & "\n")
END Main.
