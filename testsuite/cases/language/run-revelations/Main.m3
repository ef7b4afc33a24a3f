(* Each scope sees what it imports of an opaque type, through layers of opaque supertypes and other names. *)
MODULE Main;
IMPORT IO, Fmt, Port, PortClass;
FROM Port IMPORT Handle;
TYPE Mine = Port.T OBJECT secret := 'm'; level := -1 OVERRIDES flush := Flush END; Local <: Mine; Alias = Local;
REVEAL Local <: Port.T; Alias = Mine BRANDED OBJECT extra := 9 END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Flush(m: Mine): INTEGER = BEGIN RETURN 100 * PortClass.Private.flush(m) + m.buffered END Flush;
VAR p := NEW(Port.T); m := NEW(Local, buffered := 4); h: Handle := Port.Open(3); any: REFANY := h; lock: MUTEX := m;
BEGIN
  N(p.buffered); N(p.flush()); N(Port.Level(p)); L("plain");
  LOCK m DO N(m.flush()); N(Port.Level(m)); N(m.level); N(m.extra) END; L(Fmt.Char(m.secret));
  Y(ISTYPE(lock, Port.T)); Y(ISTYPE(lock, PortClass.Private)); Y(ISTYPE(NEW(PortClass.Private), Port.T)); Y(ISTYPE(p, Mine)); L(" layers");
  Y(ISTYPE(any, Handle)); h := any; N(Port.Number(h)); any := NEW(REF INTEGER); Y(ISTYPE(any, Handle)); Y(TYPECODE(h) = TYPECODE(Handle)); L(" handle")
END Main.
