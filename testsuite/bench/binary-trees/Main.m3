(* Build, walk and drop many complete binary trees beside a long-lived one. *)
MODULE Main;

IMPORT Fmt, IO, Word;

CONST MinDepth = 4; MaxDepth = 18;

TYPE Tree = REF RECORD left, right: Tree END;

PROCEDURE Build (depth: INTEGER): Tree =
  BEGIN
    IF depth = 0 THEN RETURN NEW(Tree, left := NIL, right := NIL) END;
    RETURN NEW(Tree, left := Build(depth - 1), right := Build(depth - 1))
  END Build;

PROCEDURE Count (tree: Tree): INTEGER =
  BEGIN
    IF tree.left = NIL THEN RETURN 1 END;
    RETURN 1 + Count(tree.left) + Count(tree.right)
  END Count;

PROCEDURE Churn (trees, depth: INTEGER) =
  VAR nodes := 0;
  BEGIN
    FOR i := 1 TO trees DO INC(nodes, Count(Build(depth))) END;
    IO.Put(Fmt.Int(trees) & " of depth " & Fmt.Int(depth) & ": " & Fmt.Int(nodes) & "\n")
  END Churn;

VAR longLived: Tree;

BEGIN
  Churn(1, MaxDepth + 1);
  longLived := Build(MaxDepth);
  FOR depth := MinDepth TO MaxDepth BY 2 DO
    Churn(Word.Shift(1, MaxDepth - depth + MinDepth), depth)
  END;
  IO.Put("long-lived: " & Fmt.Int(Count(longLived)) & "\n")
END Main.
