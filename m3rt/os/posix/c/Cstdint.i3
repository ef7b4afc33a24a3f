INTERFACE Cstdint;
(* C's integers of exact width. "uint64_t" is a "Long.T", and "uintptr_t" a
   "Word.T". *)

IMPORT Ctypes;

TYPE
  int8_t = Ctypes.signed_char;
  int16_t = Ctypes.short_int;
  int32_t = Ctypes.int;
  int64_t = Ctypes.long_long;
  intptr_t = INTEGER;

  uint8_t = Ctypes.unsigned_char;
  uint16_t = Ctypes.unsigned_short_int;
  uint32_t = Ctypes.unsigned_int;
  uint64_t = Ctypes.unsigned_long_long;
  uintptr_t = INTEGER;

CONST
  INT8_MIN = -128;                INT8_MAX = 127;
  INT16_MIN = -32768;             INT16_MAX = 32767;
  INT32_MIN = -2147483647 - 1;    INT32_MAX = 2147483647;
  INT64_MIN = FIRST(LONGINT);     INT64_MAX = LAST(LONGINT);

  UINT8_MAX = 255;
  UINT16_MAX = 65535;
  UINT32_MAX = 4294967295L; (* a LONGINT, so that it is positive on every target *)

END Cstdint.
