MODULE Writer EXPORTS Stats, Store;
IMPORT Hooks;
VAR private := 0;
PROCEDURE Put(n: INTEGER) = BEGIN value := n; INC(private); Hooks.Changed(Get()) END Put;
PROCEDURE Puts(): INTEGER = BEGIN RETURN private END Puts;
BEGIN
  INC(started)
END Writer.
