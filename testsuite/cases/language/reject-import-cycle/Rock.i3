INTERFACE Rock;
IMPORT Paper; (* ERROR? import-cycle *)
CONST Size = 1;
END Rock.
