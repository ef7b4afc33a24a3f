INTERFACE Log;
VAR text := "";
END Log.
