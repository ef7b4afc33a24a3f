INTERFACE AsWide;
IMPORT Pipe;
REVEAL Pipe.T <: Pipe.Wide; (* ERROR? unordered-supertypes *)
END AsWide.
