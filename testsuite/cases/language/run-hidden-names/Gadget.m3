MODULE Gadget;
IMPORT Fmt;
REVEAL T = Public BRANDED OBJECT size := 20 METHODS name(): TEXT := Hidden END;
PROCEDURE Name(<*UNUSED*> p: Public): TEXT = BEGIN RETURN "public" END Name;
PROCEDURE Hidden(<*UNUSED*> t: T): TEXT = BEGIN RETURN "hidden" END Hidden;
PROCEDURE Inside(t: T): TEXT =
  VAR p: Public := t;
  BEGIN RETURN Fmt.F("%s %s %s %s", t.name(), Fmt.Int(t.size), p.name(), Fmt.Int(p.size)) END Inside;
BEGIN
END Gadget.
