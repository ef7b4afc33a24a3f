(* "=" compares variants and fields, at any depth along any field, and inside records and arrays. *)
MODULE Main;
IMPORT IO, Fmt, RTCollector;
TYPE
  List = UNION Nil | Cons(head: INTEGER; tail: List) END;
  Tree = UNION Leaf(value: INTEGER) | Fork(left, right: Tree) END;
  Link = RECORD rest: Chain; mark: CHAR END;
  Chain = UNION End | More(link: Link) END;
  Reading = UNION None | Some(value: LONGREAL) | Other(value: LONGREAL) END;
  Pair = RECORD lists: ARRAY [0 .. 1] OF List END;
CONST Deep = 1000000;
PROCEDURE B (b: BOOLEAN) = BEGIN IO.Put(Fmt.Bool(b) & " ") END B;
PROCEDURE L (t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Count (n, last: INTEGER): List =
  VAR list := List.Cons(last, List.Nil);
  BEGIN FOR i := 2 TO n DO list := List.Cons(i, list) END; RETURN list END Count;
PROCEDURE Lean (last: INTEGER): Tree =
  VAR tree := Tree.Leaf(last);
  BEGIN FOR i := 2 TO Deep DO tree := Tree.Fork(tree, Tree.Leaf(0)) END; RETURN tree END Lean;
PROCEDURE Forge (last: CHAR): Chain =
  VAR chain := Chain.More(Link{Chain.End, last});
  BEGIN FOR i := 2 TO Deep DO chain := Chain.More(Link{chain, 'x'}) END; RETURN chain END Forge;
VAR list := Count(Deep, 1); zero := 0.0D0; nan := Reading.Some(zero / zero);
BEGIN
  RTCollector.Collect();
  B(list = Count(Deep, 1)); B(list = Count(Deep, 0)); B(list # List.Nil); L("list");
  B(Lean(1) = Lean(1)); B(Lean(1) = Lean(2)); L("tree");
  B(Forge('a') = Forge('a')); B(Forge('a') = Forge('b')); L("through records");
  B(Count(2, 1) = List.Cons(2, List.Cons(1, List.Nil))); B(Count(2, 1) = Count(3, 1)); L("constants");
  B(nan = nan); B(Reading.Some(zero) = Reading.Some(-zero)); B(Reading.Some(zero) = Reading.Other(zero)); L("floats");
  WITH a = Pair{ARRAY OF List{List.Nil, Count(3, 1)}}, b = Pair{ARRAY OF List{List.Nil, Count(3, 1)}} DO
    B(a = b); B(a.lists = ARRAY OF List{List.Nil, Count(3, 0)}); L("components")
  END
END Main.
