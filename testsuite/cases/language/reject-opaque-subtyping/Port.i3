INTERFACE Port;
TYPE Base = ROOT; Hidden = MUTEX OBJECT depth := 0 METHODS close() END; T <: Base; Handle <: REFANY; Raw <: ADDRESS;
END Port.
