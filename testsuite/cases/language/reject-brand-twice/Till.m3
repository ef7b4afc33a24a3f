MODULE Till;
PROCEDURE Open() =
  TYPE Coin = UNTRACED BRANDED "coin" REF CHAR; (* ERROR? duplicate-brand *)
  BEGIN END Open;
BEGIN
END Till.
