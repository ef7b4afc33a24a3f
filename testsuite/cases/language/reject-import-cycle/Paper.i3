INTERFACE Paper;
FROM Scissors IMPORT Size; (* ERROR? import-cycle *)
END Paper.
