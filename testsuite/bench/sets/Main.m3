(* Sets: small ones count the solutions of the queens puzzle, and large ones close a relation transitively. *)
MODULE Main;
IMPORT IO, Fmt;

CONST
  Queens = 13;
  Nodes  = 1024;
  Graphs = 60;

TYPE
  Lines    = SET OF [0 .. 2 * Queens - 2];
  Node     = [0 .. Nodes - 1];
  NodeSet  = SET OF Node;
  Relation = ARRAY Node OF NodeSet;

PROCEDURE Solutions (row: INTEGER; columns, rising, falling: Lines): INTEGER =
  VAR count := 0;
  BEGIN
    IF row = Queens THEN RETURN 1 END;
    FOR column := 0 TO Queens - 1 DO
      WITH up = row + column, down = row - column + Queens - 1 DO
        IF NOT (column IN columns OR up IN rising OR down IN falling) THEN
          INC(count, Solutions(row + 1, columns + Lines{column}, rising + Lines{up}, falling + Lines{down}))
        END
      END
    END;
    RETURN count
  END Solutions;

VAR seed := 1;

PROCEDURE RandomNode (): Node =
  BEGIN
    seed := (seed * 75 + 74) MOD 65537;
    RETURN seed MOD Nodes
  END RandomNode;

PROCEDURE ReachablePairs (VAR reach: Relation): INTEGER =
  VAR pairs := 0;
  BEGIN
    FOR from := 0 TO Nodes - 1 DO
      reach[from] := NodeSet{};
      FOR edge := 1 TO 2 DO reach[from] := reach[from] + NodeSet{RandomNode()} END
    END;
    FOR via := 0 TO Nodes - 1 DO
      FOR from := 0 TO Nodes - 1 DO
        IF via IN reach[from] THEN reach[from] := reach[from] + reach[via] END
      END
    END;
    FOR from := 0 TO Nodes - 1 DO
      FOR to := 0 TO Nodes - 1 DO INC(pairs, ORD(to IN reach[from])) END
    END;
    RETURN pairs
  END ReachablePairs;

VAR reach := NEW(REF Relation); pairs := 0;
BEGIN
  IO.Put("queens " & Fmt.Int(Solutions(0, Lines{}, Lines{}, Lines{})) & "\n");
  FOR graph := 1 TO Graphs DO INC(pairs, ReachablePairs(reach^)) END;
  IO.Put("pairs " & Fmt.Int(pairs) & "\n")
END Main.
