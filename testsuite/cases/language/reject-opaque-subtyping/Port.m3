MODULE Port;
REVEAL T = Hidden BRANDED OBJECT END; Handle = BRANDED OBJECT END; Raw = UNTRACED BRANDED REF CHAR;
<*UNUSED*> VAR t := NEW(T, depth := 1); hidden: Hidden := t; root: ROOT := NEW(Handle);
BEGIN
  LOCK t DO t.close() END
END Port.
