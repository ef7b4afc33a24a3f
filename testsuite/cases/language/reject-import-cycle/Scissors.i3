INTERFACE Scissors;
IMPORT Rock AS Stone; (* ERROR? import-cycle *)
CONST Size = 2;
END Scissors.
