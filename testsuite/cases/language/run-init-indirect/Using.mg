GENERIC MODULE Using(Source);
IMPORT Log;
BEGIN seen := Source.value; Log.text := Log.text & "user "
END Using.
