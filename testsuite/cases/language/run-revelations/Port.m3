MODULE Port;
IMPORT PortClass;
REVEAL T = PortClass.Private BRANDED "port" OBJECT secret := "hidden"; level := 5 OVERRIDES flush := Level END;
REVEAL Handle = BRANDED REF INTEGER;
PROCEDURE Level(t: T): INTEGER = BEGIN RETURN t.level END Level;
PROCEDURE Open(n: INTEGER): Handle = VAR h := NEW(Handle); BEGIN h^ := n; RETURN h END Open;
PROCEDURE Number(h: Handle): INTEGER = BEGIN RETURN h^ END Number;
BEGIN
END Port.
