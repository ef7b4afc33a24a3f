UNSAFE MODULE RTType;

IMPORT RT0, RTProgram;

PROCEDURE MaxTypecode (): Typecode =
  BEGIN
    RETURN RTProgram.TypeCount() - 1
  END MaxTypecode;

PROCEDURE IsSubtype (a, b: Typecode): BOOLEAN =
  VAR sub := Get(a); super := Get(b);
  BEGIN
    RETURN a = RT0.NilTypecode OR b - super.subtypes <= sub.typecode AND sub.typecode <= b
  END IsSubtype;

PROCEDURE Supertype (tc: Typecode): Typecode =
  VAR parent := Get(tc).parent;
  BEGIN
    IF parent = NIL THEN RETURN NoSuchType ELSE RETURN parent.typecode END
  END Supertype;

PROCEDURE IsTraced (tc: Typecode): BOOLEAN =
  BEGIN
    RETURN Get(tc).traced
  END IsTraced;

PROCEDURE GetNDimensions (tc: Typecode): CARDINAL =
  BEGIN
    RETURN Get(tc).rank
  END GetNDimensions;

PROCEDURE Get (tc: Typecode): RT0.Type =
  BEGIN
    RETURN RTProgram.Type(tc)
  END Get;

BEGIN
END RTType.
