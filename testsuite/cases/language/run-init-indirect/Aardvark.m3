MODULE Aardvark EXPORTS Top;
IMPORT Log;
BEGIN Log.text := Log.text & "top "
END Aardvark.
