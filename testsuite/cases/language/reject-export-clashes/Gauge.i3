INTERFACE Gauge;
CONST Size = 1;
END Gauge.
