(* DISPOSE frees untraced storage and clears its variable; unsafe modules may put traced fields in untraced types. *)
UNSAFE MODULE Main;
IMPORT IO, Fmt;
TYPE Node = UNTRACED REF RECORD next: Node; name: TEXT END; Part = UNTRACED ROOT OBJECT label := "part" END; Buffer = UNTRACED REF ARRAY OF ARRAY OF INTEGER;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Index(): INTEGER = BEGIN INC(calls); RETURN 1 END Index;
VAR node := NEW(Node, name := "a", next := NEW(Node, name := "b", next := NIL)); part := NEW(Part); traced := NEW(REF INTEGER); kept := traced; buffers: ARRAY [0..1] OF Buffer; calls := 0;
BEGIN
  S(node.next.name); S(part.label); DISPOSE(node.next); Y(node.next = NIL); DISPOSE(node); DISPOSE(part); Y(node = NIL); Y(part = NIL); DISPOSE(node); L(" untraced");
  traced^ := 8; DISPOSE(traced); Y(traced = NIL); N(kept^); L("traced");
  FOR i := 1 TO 1000 DO buffers[1] := NEW(Buffer, 100, 10); buffers[1][99, 9] := i; DISPOSE(buffers[Index()]) END; Y(buffers[1] = NIL); N(calls); L("arrays")
END Main.
