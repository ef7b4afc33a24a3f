MODULE Length;

IMPORT TextLengthTbl, UnitData;

VAR sizes := NEW(TextLengthTbl.Default).init();

PROCEDURE Convert (amount: LONGREAL; from, to: TEXT): LONGREAL RAISES {UnknownUnit} =
  BEGIN
    RETURN amount * Size(from) / Size(to)
  END Convert;

PROCEDURE Size (unit: TEXT): LONGREAL RAISES {UnknownUnit} =
  VAR size: LONGREAL;
  BEGIN
    IF NOT sizes.get(unit, size) THEN RAISE UnknownUnit(unit) END;
    RETURN size
  END Size;

BEGIN
  FOR i := FIRST(UnitData.Rows) TO LAST(UnitData.Rows) DO
    EVAL sizes.put(UnitData.Rows[i].name, UnitData.Rows[i].millimetres)
  END
END Length.
