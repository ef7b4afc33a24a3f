(* Allocation: each insertion copies a path of a search tree, while a few older versions stay alive. *)
MODULE Main;
IMPORT IO, Fmt;

CONST
  Keys       = 20000;
  Insertions = 500000;
  Versions   = 16;

TYPE Tree = REF RECORD key, value: INTEGER; left, right: Tree END;

PROCEDURE Insert (t: Tree; key, value: INTEGER): Tree =
  BEGIN
    IF t = NIL THEN
      RETURN NEW(Tree, key := key, value := value, left := NIL, right := NIL)
    ELSIF key < t.key THEN
      RETURN NEW(Tree, key := t.key, value := t.value, left := Insert(t.left, key, value), right := t.right)
    ELSIF key > t.key THEN
      RETURN NEW(Tree, key := t.key, value := t.value, left := t.left, right := Insert(t.right, key, value))
    ELSE
      RETURN NEW(Tree, key := key, value := value, left := t.left, right := t.right)
    END
  END Insert;

PROCEDURE Digest (t: Tree): INTEGER =
  BEGIN
    IF t = NIL THEN RETURN 0 END;
    RETURN (Digest(t.left) * 31 + t.value + Digest(t.right)) MOD 1000003
  END Digest;

VAR tree: Tree := NIL; kept := ARRAY [0 .. Versions - 1] OF Tree{NIL, ..}; seed := 1;
BEGIN
  FOR i := 1 TO Insertions DO
    seed := (seed * 1021 + 7) MOD 2097143;
    tree := Insert(tree, seed MOD Keys, i);
    IF i MOD 1000 = 0 THEN kept[i DIV 1000 MOD Versions] := tree END
  END;
  FOR i := 0 TO Versions - 1 DO IO.Put(Fmt.Int(Digest(kept[i])) & "\n") END
END Main.
