INTERFACE PortClass;
IMPORT Port;
TYPE Private <: Shown; Shown = MUTEX OBJECT buffered := 2 METHODS flush(): INTEGER END;
REVEAL Port.T <: Private;
END PortClass.
