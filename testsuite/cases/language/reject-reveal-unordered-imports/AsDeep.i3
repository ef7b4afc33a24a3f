INTERFACE AsDeep;
IMPORT Pipe;
REVEAL Pipe.T <: Pipe.Deep; (* ERROR? unordered-supertypes *)
END AsDeep.
