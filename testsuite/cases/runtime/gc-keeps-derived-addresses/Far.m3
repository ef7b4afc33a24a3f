MODULE Far;
IMPORT RTCollector;

VAR calls := 0; junk: REF ARRAY [0 .. 63] OF Cell;

PROCEDURE Index (): [5000 .. 5063] =
  BEGIN
    INC(calls);
    IF calls MOD 16 = 0 THEN RTCollector.Collect() END;
    FOR i := 1 TO 8 DO
      junk := NEW(REF ARRAY [0 .. 63] OF Cell);
      FOR j := 0 TO 63 DO junk[j] := Cell{-1, -1} END
    END;
    RETURN 5000 + calls MOD 64
  END Index;

PROCEDURE Peek (READONLY cell: Cell): INTEGER = BEGIN RETURN cell.value END Peek;

PROCEDURE Sum (READONLY cells: ARRAY OF Cell): INTEGER =
  VAR sum := 0;
  BEGIN
    FOR i := 0 TO LAST(cells) DO INC(sum, cells[i].value) END;
    RETURN sum
  END Sum;

PROCEDURE Toss (): BOOLEAN = BEGIN RETURN calls MOD 3 = 0 END Toss;

PROCEDURE Fail (VAR cell: Cell) RAISES {Odd} = BEGIN RAISE Odd(cell.value) END Fail;

BEGIN
END Far.
