MODULE Reader EXPORTS Store;
VAR private := 10;
PROCEDURE Get(): INTEGER = BEGIN Check(); RETURN value END Get;
PROCEDURE Own(): PROCEDURE (): INTEGER = BEGIN RETURN Get END Own;
PROCEDURE Check() = BEGIN END Check;
BEGIN
  INC(started, private)
END Reader.
