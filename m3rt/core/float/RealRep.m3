MODULE RealRep;

IMPORT Compiler;

BEGIN
  <*ASSERT NOT Compiler.IsBigEndian() WITH "RealRep is for little-endian targets"*>
END RealRep.
