(* The recursive declarations that the definition allows, with the types that they stand for. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Step = PROCEDURE (n: INTEGER; next: Step): INTEGER;
  Tree = OBJECT kids: ARRAY [0..Fan - 1] OF Tree METHODS size(depth := Fan): INTEGER := Size; twin(): Tree := NIL END;
  Table = RECORD lookup: PROCEDURE (READONLY t: Table): REF Table; rest: REF ARRAY OF Table := NIL; n := BYTESIZE(REF Table) DIV BYTESIZE(ADDRESS) END;
  Raw = UNTRACED REF RECORD next: Raw; n: INTEGER END;
  Hidden <: Shown; Shown = OBJECT peer: Hidden METHODS get(): Hidden := Get END;
  Alias = Later; Later = Last; Last = [0..Fan];
REVEAL Hidden = Shown BRANDED OBJECT list: REF RECORD head: Hidden END END; Hidden <: Hidden;
CONST Fan = BITSIZE(Tree) DIV BITSIZE(REFANY) + 1; Start = Down;
EXCEPTION Again(PROCEDURE () RAISES {Again});
VAR chain: REF ARRAY [0..BYTESIZE(chain) DIV BYTESIZE(ADDRESS)] OF INTEGER; early := late; late := 5; sized: ARRAY [1..NUMBER(other)] OF CHAR; other: ARRAY Alias OF CHAR;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Down(n: INTEGER; next: Step): INTEGER = BEGIN IF n = 0 THEN RETURN 0 END; RETURN n + next(n - 1, Start) END Down;
PROCEDURE Size(t: Tree; depth: INTEGER): INTEGER = BEGIN IF t.kids[1] = NIL THEN RETURN depth END; RETURN 1 + Tree.size(t.kids[1]) END Size;
PROCEDURE Lookup(READONLY t: Table): REF Table = BEGIN RETURN NEW(REF Table, lookup := t.lookup, n := t.n + 1) END Lookup;
PROCEDURE Get(s: Shown): Hidden = BEGIN RETURN s.peer END Get;
PROCEDURE Repeat() RAISES {Again} = BEGIN INC(late); RAISE Again(Repeat) END Repeat;
VAR tree := NEW(Tree, kids := ARRAY [0..1] OF Tree{NIL, NEW(Tree, kids := ARRAY [0..1] OF Tree{NIL, ..})}); raw := NEW(Raw, n := 3); h := NEW(Hidden);
BEGIN
  early := Start(4, Down); N(early); N(tree.size()); WITH t = Lookup(Table{Lookup}) DO N(t.lookup(t^).n) END; raw.next := raw; N(raw.next.next.n); L("types");
  h.peer := h; h.list := NEW(REF RECORD head: Hidden END, head := h); Y(h.get().list.head.get() = h); N(LAST(chain^)); N(NUMBER(sized)); L("opaque");
  TRY Repeat() EXCEPT Again(p) => TRY p() EXCEPT Again => N(late) END END; L("exception")
END Main.
