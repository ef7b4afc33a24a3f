MODULE Glass;
IMPORT Glass; (* WARNING unused-name *)
BEGIN
END Glass.
