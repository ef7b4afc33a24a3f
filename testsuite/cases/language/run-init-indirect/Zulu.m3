MODULE Zulu;
IMPORT Log;
BEGIN value := 7; Log.text := Log.text & "zulu "
END Zulu.
