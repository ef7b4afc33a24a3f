INTERFACE BasicCtypes;
(* The numeric types of "Ctypes", under the name that some programs import. *)

IMPORT Ctypes;

TYPE
  char = Ctypes.char;
  signed_char = Ctypes.signed_char;   unsigned_char = Ctypes.unsigned_char;
  short_int = Ctypes.short_int;       unsigned_short_int = Ctypes.unsigned_short_int;
  int = Ctypes.int;                   unsigned_int = Ctypes.unsigned_int;
  long_int = Ctypes.long_int;         unsigned_long_int = Ctypes.unsigned_long_int;
  long_long = Ctypes.long_long;       unsigned_long_long = Ctypes.unsigned_long_long;
  float = Ctypes.float;               double = Ctypes.double;
  long_double = Ctypes.long_double;

END BasicCtypes.
