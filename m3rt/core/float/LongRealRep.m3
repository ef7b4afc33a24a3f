MODULE LongRealRep;

IMPORT Compiler;

BEGIN
  <*ASSERT NOT Compiler.IsBigEndian() WITH "LongRealRep is for little-endian targets"*>
END LongRealRep.
