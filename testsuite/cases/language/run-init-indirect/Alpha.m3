MODULE Alpha;
IMPORT Fmt, Log, Mid;
VAR seen := Mid.Seen();
BEGIN Log.text := Log.text & "alpha:" & Fmt.Int(seen) & " "
END Alpha.
