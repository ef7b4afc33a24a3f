MODULE Tool;
PROCEDURE Renamed(width: INTEGER) = BEGIN END Renamed;
PROCEDURE Anything() RAISES {Bent} = BEGIN RAISE Bent END Anything;
PROCEDURE Count(a: INTEGER; b := 0) = BEGIN END Count; (* ERROR signature-mismatch *)
PROCEDURE Mode(READONLY a: INTEGER) = BEGIN END Mode; (* ERROR signature-mismatch *)
PROCEDURE Type(a: CARDINAL) = BEGIN END Type; (* ERROR signature-mismatch *)
PROCEDURE Result(): CARDINAL = BEGIN RETURN 0 END Result; (* ERROR signature-mismatch *)
PROCEDURE Proper(): INTEGER = BEGIN RETURN 0 END Proper; (* ERROR signature-mismatch *)
PROCEDURE Raises() RAISES {Blunt, Bent} = BEGIN END Raises; (* ERROR signature-mismatch *)
PROCEDURE Wild() RAISES ANY = BEGIN END Wild; (* ERROR signature-mismatch *)
BEGIN
  Renamed(width := 1);
  Renamed() (* ERROR missing-argument *)
END Tool.
