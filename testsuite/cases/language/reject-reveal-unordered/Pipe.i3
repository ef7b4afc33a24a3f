INTERFACE Pipe;
TYPE T <: REFANY; Wide <: ROOT; Deep <: ROOT;
END Pipe.
