MODULE Valve EXPORTS Valve, Gauge; (* ERROR duplicate-name *)
BEGIN
END Valve.
