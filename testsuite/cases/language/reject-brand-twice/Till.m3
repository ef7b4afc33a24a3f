MODULE Till;
<*UNUSED*> PROCEDURE Open() =
  <*UNUSED*> TYPE Coin = UNTRACED BRANDED "coin" REF CHAR; (* ERROR? duplicate-brand *)
  BEGIN END Open;
BEGIN
END Till.
