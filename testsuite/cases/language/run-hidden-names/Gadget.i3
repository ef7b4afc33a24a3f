INTERFACE Gadget;
TYPE T <: Public; Public = OBJECT size := 1 METHODS name(): TEXT := Name END;
PROCEDURE Name(p: Public): TEXT;
PROCEDURE Inside(t: T): TEXT;
END Gadget.
