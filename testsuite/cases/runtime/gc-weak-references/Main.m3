(* Objects are made in threads that have ended, so that no stale word on a
   stack can keep them alive. *)
MODULE Main;

IMPORT Fmt, IO, RTCollector, Thread, WeakRef;

TYPE Node = REF RECORD name: TEXT; next: Node := NIL END;

VAR
  mu := NEW(MUTEX);
  log := "";
  cleanUps := 0;
  kept, revived: Node;
  toKept, toLost, toRevived, toLiteral: WeakRef.T;

PROCEDURE Note (READONLY w: WeakRef.T; r: REFANY) =
  VAR node: Node := r;
  BEGIN
    <*ASSERT WeakRef.ToRef(w) = NIL*>
    LOCK mu DO
      log := log & " " & node.name;
      IF node.next # NIL THEN log := log & ">" & node.next.name END;
      IF w = toRevived THEN revived := node END;
      INC(cleanUps)
    END
  END Note;

PROCEDURE Count (<*UNUSED*> READONLY w: WeakRef.T; <*UNUSED*> r: REFANY) =
  BEGIN
    LOCK mu DO INC(cleanUps) END
  END Count;

PROCEDURE Plain (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    kept := NEW(Node, name := "kept");
    toKept := WeakRef.FromRef(kept, Note);
    toLost := WeakRef.FromRef(NEW(Node, name := "lost"));
    toLiteral := WeakRef.FromRef("literal");
    toRevived := WeakRef.FromRef(NEW(Node, name := "re" & "vived"), Note);
    RETURN NIL
  END Plain;

PROCEDURE Chain (<*UNUSED*> self: Thread.Closure): REFANY =
  VAR c := NEW(Node, name := "c"); b := NEW(Node, name := "b", next := c);
  BEGIN
    EVAL WeakRef.FromRef(b, Note);
    EVAL WeakRef.FromRef(c, Note);
    EVAL WeakRef.FromRef(NEW(Node, name := "a", next := b), Note);
    RETURN NIL
  END Chain;

PROCEDURE Ring (<*UNUSED*> self: Thread.Closure): REFANY =
  VAR node := NEW(Node, name := "ring");
  BEGIN
    node.next := NEW(Node, name := "back", next := node);
    EVAL WeakRef.FromRef(node, Note);
    RETURN NIL
  END Ring;

PROCEDURE Many (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    FOR i := 1 TO 20000 DO EVAL WeakRef.FromRef(NEW(Node), Count) END;
    RETURN NIL
  END Many;

PROCEDURE Try (setUp: Thread.Closure; expected: INTEGER) =
  BEGIN
    EVAL Thread.Join(Thread.Fork(setUp));
    LOOP
      RTCollector.Collect();
      LOCK mu DO IF cleanUps >= expected THEN EXIT END END;
      Thread.Pause(0.001D0)
    END;
    IO.Put(Fmt.Int(cleanUps) & log & "\n");
    log := "";
    cleanUps := 0
  END Try;

PROCEDURE Show (label: TEXT; w: WeakRef.T; expected: REFANY) =
  BEGIN
    IO.Put(label & " " & Fmt.Bool(WeakRef.ToRef(w) = expected) & "\n")
  END Show;

BEGIN
  Try(NEW(Thread.Closure, apply := Plain), 1);
  Try(NEW(Thread.Closure, apply := Chain), 3);
  Try(NEW(Thread.Closure, apply := Ring), 1);
  Try(NEW(Thread.Closure, apply := Many), 20000);
  Show("kept lives", toKept, kept);
  Show("lost is dead", toLost, NIL);
  Show(revived.name & " stays dead", toRevived, NIL);
  IO.Put(NARROW(WeakRef.ToRef(toLiteral), TEXT) & "\n")
END Main.
