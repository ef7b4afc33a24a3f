MODULE Lamp; (* ERROR? duplicate-unit *)
BEGIN
END Lamp.
