INTERFACE Paper;
FROM Scissors IMPORT Size; (* ERROR? import-cycle *) (* WARNING unused-name *)
END Paper.
