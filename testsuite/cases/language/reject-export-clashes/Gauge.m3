MODULE Gauge EXPORTS Gauge, Gauge; (* ERROR duplicate-name *)
BEGIN
END Gauge.
