MODULE Mid;
IMPORT Log, User;
PROCEDURE Seen(): INTEGER = BEGIN RETURN User.seen END Seen;
BEGIN Log.text := Log.text & "mid "
END Mid.
