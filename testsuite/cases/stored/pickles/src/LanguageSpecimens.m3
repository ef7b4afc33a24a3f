UNSAFE MODULE LanguageSpecimens EXPORTS Specimens;
(* A value of each kind of type, since each has its own fingerprint and encoding. *)

IMPORT M3toC, Specimen, Text, Text16, Text16Short, Text8, Text8CString, Text8Short, TextCat, TextSub, Thread;

TYPE
  Shape = BRANDED "Stored.Shape" OBJECT next: Shape METHODS area (): INTEGER END;
  Square = Shape OBJECT side: INTEGER OVERRIDES area := SquareArea END;
  Hidden <: Shape;

REVEAL Hidden = Square BRANDED "Stored.Hidden" OBJECT secret := 0 END;

PROCEDURE SquareArea (square: Square): INTEGER = BEGIN RETURN square.side * square.side END SquareArea;

PROCEDURE MakeObjects (): REFANY =
  VAR first := NEW(Square, side := 4);
  BEGIN
    first.next := NEW(Hidden, side := 5, next := first, secret := 42);
    RETURN first
  END MakeObjects;

PROCEDURE CheckObjects (copy: REFANY) =
  VAR first: Square := copy; second: Hidden := first.next;
  BEGIN
    <* ASSERT first.area() = 16 AND second.area() = 25 AND second.next = first AND second.secret = 42 *>
  END CheckObjects;

TYPE Monitor = MUTEX OBJECT count: INTEGER END;

PROCEDURE MakeMonitor (): REFANY = BEGIN RETURN NEW(Monitor, count := 3) END MakeMonitor;

PROCEDURE CheckMonitor (copy: REFANY) =
  VAR monitor: Monitor := copy;
  BEGIN
    LOCK monitor DO <* ASSERT monitor.count = 3 *> END
  END CheckMonitor;

PROCEDURE MakeCondition (): REFANY = BEGIN RETURN NEW(Thread.Condition) END MakeCondition;

PROCEDURE CheckCondition (copy: REFANY) = BEGIN Thread.Broadcast(copy) END CheckCondition;

TYPE Node = REF RECORD self, left, right: Node; grid: REF ARRAY OF ARRAY OF INTEGER END;

PROCEDURE MakeCycles (): REFANY =
  VAR root := NEW(Node, grid := NEW(REF ARRAY OF ARRAY OF INTEGER, 2, 3));
  BEGIN
    root.self := root;
    root.left := NEW(Node, left := root, grid := root.grid);
    root.right := root.left;
    root.grid[1, 2] := -12;
    RETURN root
  END MakeCycles;

PROCEDURE CheckCycles (copy: REFANY) =
  VAR root: Node := copy;
  BEGIN
    <* ASSERT root.self = root AND root.left = root.right AND root.left.left = root AND root.left.right = NIL *>
    INC(root.left.grid[1, 2]);
    <* ASSERT root.grid[1, 2] = -11 AND NUMBER(root.grid^) = 2 AND NUMBER(root.grid[0]) = 3 *>
  END CheckCycles;

TYPE Texts = REF ARRAY [0 .. 11] OF TEXT;

PROCEDURE MakeTexts (): REFANY =
  CONST Narrow = ARRAY OF CHAR{'n', '\000', '\377'}; Wide = ARRAY OF WIDECHAR{W'w', W'\x20AC', W'\xFFFF'};
  VAR texts := NEW(Texts); rope := "";
  BEGIN
    FOR i := 1 TO 30 DO rope := "front " & rope & " back" END;
    texts^ := ARRAY OF TEXT{
      "", "literal", W"wide \x016D", W"needlessly wide", rope, Text8.New(Narrow), Text8Short.New(Narrow), Text16.New(Wide),
      Text16Short.New(Wide), TextCat.New("narrow", W"\x0394"), TextSub.New(rope, 170, 40), Text8CString.New(M3toC.CopyTtoS("C"))};
    RETURN texts
  END MakeTexts;

PROCEDURE CheckTexts (copy: REFANY) =
  VAR texts: Texts := copy; fresh: Texts := MakeTexts();
  BEGIN
    FOR i := FIRST(texts^) TO LAST(texts^) DO
      <* ASSERT Text.Equal(texts[i] & "!", fresh[i] & "!") AND Text.Hash(texts[i]) = Text.Hash(fresh[i]) *>
    END
  END CheckTexts;

TYPE
  Suit = {Clubs, Hearts, Spades};
  Scalars = RECORD
    integer: INTEGER := -16_7FFFFFFF - 1;
    cardinal: CARDINAL := 16_7FFFFFFF;
    long: LONGINT := FIRST(LONGINT);
    longCardinal: LONGCARD := LAST(LONGCARD);
    range: [-300 .. 300] := -299;
    suit := Suit.Hearts;
    flag := TRUE;
    char := '\377';
    wideChar := W'\x20AC';
    real := -1.5E-3;
    longReal := 1.0D300;
    extended := 0.1X0;
    suits := SET OF Suit{Suit.Clubs, Suit.Spades};
    large := SET OF [-5 .. 99]{-5, 26 .. 28, 59, 99};
    bySuit := ARRAY Suit OF CHAR{'c', 'h', 's'};
  END;

PROCEDURE MakeScalars (): REFANY = BEGIN RETURN NEW(REF Scalars) END MakeScalars;

PROCEDURE CheckScalars (copy: REFANY) = BEGIN <* ASSERT NARROW(copy, REF Scalars)^ = Scalars{} *> END CheckScalars;

TYPE
  Packed = RECORD
    flag: BITS 1 FOR BOOLEAN;
    signed: BITS 5 FOR [-16 .. 15];
    suit: BITS 2 FOR Suit;
    wide: BITS 20 FOR [0 .. 999999];
    suits: BITS 3 FOR SET OF Suit;
    dice: ARRAY [1 .. 5] OF BITS 3 FOR [1 .. 6];
  END;
  Bits = REF ARRAY OF BITS 1 FOR BOOLEAN;
  Packing = REF RECORD fixed: Packed; open: Bits END;

CONST Hand = Packed{TRUE, -11, Suit.Spades, 987654, SET OF Suit{Suit.Hearts}, ARRAY [1 .. 5] OF BITS 3 FOR [1 .. 6]{6, 1, 5, 2, 4}};

PROCEDURE MakePacked (): REFANY =
  VAR bits := NEW(Bits, 35);
  BEGIN
    FOR i := 0 TO LAST(bits^) DO bits[i] := i MOD 3 = 0 END;
    RETURN NEW(Packing, fixed := Hand, open := bits)
  END MakePacked;

PROCEDURE CheckPacked (copy: REFANY) =
  VAR packing: Packing := copy;
  BEGIN
    <* ASSERT packing.fixed = Hand AND NUMBER(packing.open^) = 35 *>
    FOR i := 0 TO 34 DO <* ASSERT packing.open[i] = (i MOD 3 = 0) *> END
  END CheckPacked;

TYPE
  Tree = UNION Leaf | Label(text: TEXT) | Fork(left: Tree; weight: INTEGER; right: Tree) END;
  Bare = Tree UNION Leaf | Fork(left: Bare; weight: INTEGER; right: Bare) END;
  Forest = REF RECORD tree: Tree; bare: Bare; label: Tree END;

CONST Twig = Bare.Fork(Bare.Leaf, -3, Bare.Leaf);

PROCEDURE MakeUnions (): REFANY =
  VAR shared := COERCE(Twig, Tree);
  BEGIN
    RETURN NEW(Forest, tree := Tree.Fork(shared, 1, shared), bare := Twig, label := Tree.Label("oak"))
  END MakeUnions;

PROCEDURE CheckUnions (copy: REFANY) =
  VAR forest: Forest := copy; twig := COERCE(forest.bare, Tree);
  BEGIN
    <* ASSERT forest.bare = Twig AND forest.tree = Tree.Fork(twig, 1, twig) *>
    CASE forest.label OF Tree.Label(text) => <* ASSERT Text.Equal(text, "oak") *> ELSE <* ASSERT FALSE *> END
  END CheckUnions;

BEGIN
  Specimen.Register("objects", MakeObjects, CheckObjects);
  Specimen.Register("monitor", MakeMonitor, CheckMonitor);
  Specimen.Register("condition", MakeCondition, CheckCondition, crosses := FALSE);
  Specimen.Register("cycles", MakeCycles, CheckCycles);
  Specimen.Register("texts", MakeTexts, CheckTexts);
  Specimen.Register("scalars", MakeScalars, CheckScalars);
  Specimen.Register("packed", MakePacked, CheckPacked);
  Specimen.Register("unions", MakeUnions, CheckUnions)
END LanguageSpecimens.
