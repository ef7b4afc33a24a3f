INTERFACE Rock;
IMPORT Paper; (* ERROR? import-cycle *) (* WARNING unused-name *)
CONST Size = 1;
END Rock.
