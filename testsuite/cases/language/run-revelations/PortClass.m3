MODULE PortClass;
REVEAL Private = Shown BRANDED OBJECT spare := ARRAY [0..2] OF LONGREAL{0.0D0, ..} OVERRIDES flush := Flush END;
PROCEDURE Flush(p: Private): INTEGER = BEGIN RETURN TRUNC(p.spare[2]) END Flush;
BEGIN
END PortClass.
