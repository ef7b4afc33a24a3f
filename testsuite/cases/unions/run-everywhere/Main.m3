(* Unions as fields, elements, defaults, constants, exception arguments and packed components, and how they start out. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Suit = UNION Club | Heart | Spade END;
  Black = Suit UNION Spade | Club END;
  Last = Suit UNION Spade END;
  Tree = UNION Node(left: Tree; weight: [1 .. 9]; right: Tree := Tree.Leaf) | Leaf END;
  Grown = Tree UNION Node(left: Tree; weight: [1 .. 9]; right: Tree) END;
  Even = UNION Step(next: Odd) | Zero(label := "zero") END;
  Odd = UNION Step(next: Even) END;
  Hand = ARRAY [0 .. 4] OF BITS 2 FOR Suit;
  Holder = OBJECT tree := Sapling; last: Last; odd: Odd END;
  Action = UNION Call(p: PROCEDURE (n: INTEGER): TEXT; span: RECORD from, to: LONGINT END; set: SET OF CHAR) END;
CONST Sapling = Tree.Node(Tree.Leaf, 3); Forest = ARRAY BOOLEAN OF Tree{Tree.Leaf, Tree.Node(Sapling, 4, Sapling)};
  Folded = Sapling = Tree.Node(weight := 3, left := Tree.Leaf) AND Sapling # Forest[TRUE];
EXCEPTION Fell(Tree);
PROCEDURE L (t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Weigh (t: Tree): INTEGER =
  BEGIN CASE t OF Tree.Leaf => RETURN 0 | Tree.Node(l, w, r) => RETURN Weigh(l) + w + Weigh(r) END END Weigh;
PROCEDURE Name (s: Suit): TEXT =
  BEGIN CASE s OF Suit.Club => RETURN "c" | Suit.Heart => RETURN "h" | Suit.Spade => RETURN "s" END END Name;
PROCEDURE Depth (o: Odd): TEXT =
  BEGIN CASE o OF Odd.Step(e) => CASE e OF Even.Zero(t) => RETURN t | Even.Step(n) => RETURN "+" & Depth(n) END END END Depth;
PROCEDURE Show (n: INTEGER): TEXT = BEGIN RETURN Fmt.Int(n) END Show;
PROCEDURE Replace (VAR t: Tree) =
  BEGIN
    CASE t OF Tree.Node(l, w, r) AS whole => t := Tree.Leaf; L(Fmt.Int(w + Weigh(l) + Weigh(whole))) ELSE L("leaf") END
  END Replace;
VAR
  hand := Hand{Suit.Spade, Suit.Club, Suit.Heart, ..}; holder := NEW(Holder); grown: Grown; black: Black; seven := 7;
  trees := NEW(REF ARRAY OF Grown, 3); tree := Forest[TRUE]; action: Action;
BEGIN
  L(Fmt.Int(BYTESIZE(Suit)) & " " & Fmt.Bool(BYTESIZE(Tree) = BYTESIZE(REFANY)) & " " & Fmt.Bool(Folded));
  hand[3] := COERCE(Black.Club, Suit);
  FOR i := 0 TO 4 DO IO.Put(Name(hand[i])) END; L("");
  L(Name(COERCE(holder.last, Suit)) & " " & Fmt.Bool(COERCE(black, Suit) # Suit.Heart) & " " & Depth(holder.odd));
  L(Fmt.Int(Weigh(COERCE(grown, Tree))) & " " & Fmt.Int(Weigh(COERCE(trees[2], Tree))) & " " & Fmt.Int(Weigh(holder.tree)));
  TRY RAISE Fell(Tree.Node(tree, seven)) EXCEPT Fell(t) => L(Fmt.Int(Weigh(t))) END;
  Replace(tree); Replace(tree);
  L(Depth(Odd.Step(Even.Step(Odd.Step(Even.Zero(Fmt.Int(seven)))))));
  action := Action.Call(Show, set := SET OF CHAR{'a' .. 'c'}, span := RECORD from, to: LONGINT END{1L, VAL(seven, LONGINT)});
  CASE action OF Action.Call(p, span, set) => L(p(VAL(span.to, INTEGER)) & " " & Fmt.Bool('b' IN set)) END
END Main.
