MODULE Lamp; (* ERROR? duplicate-unit *) (* WARNING file-name-mismatch *)
BEGIN
END Lamp.
