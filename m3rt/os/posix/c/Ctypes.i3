INTERFACE Ctypes;
(* The types of C on the target, for declaring EXTERNAL procedures and
   variables. An unsigned type as wide as INTEGER or LONGINT takes its whole
   range: operate on it with "Word" or "Long". *)

CONST NarrowWords = ORD(BITSIZE(INTEGER) = 32);

TYPE
  signed_char = [-128 .. 127];
  short_int   = [-32768 .. 32767];
  int         = [-2147483647 - 1 .. 2147483647];
  long_int    = [FIRST(INTEGER) .. LAST(INTEGER)];
  long_long   = [FIRST(LONGINT) .. LAST(LONGINT)];

  unsigned_char      = [0 .. 255];
  unsigned_short_int = [0 .. 65535];
  unsigned_int       = [NarrowWords * FIRST(INTEGER) .. MAX(16_FFFFFFFF, LAST(int))];
  unsigned_long_int  = INTEGER;
  unsigned_long_long = LONGINT;

  float       = REAL;
  double      = LONGREAL;
  long_double = EXTENDED; (* 64 bits, so narrower than C's on most targets *)

  (* Other spellings. *)
  char = signed_char;
  short = short_int; signed_short = short; signed_short_int = short;
  signed = int; signed_int = int; const_int = int;
  long = long_int; signed_long = long; signed_long_int = long;
  unsigned_short = unsigned_short_int;
  unsigned = unsigned_int;
  unsigned_long = unsigned_long_int;

  (* Pointers. Nothing enforces "const". *)
  void_star = ADDRESS;
  const_void_star = ADDRESS;

  char_star = UNTRACED REF char;
  char_star_star = UNTRACED REF char_star;
  char_star_star_star = UNTRACED REF char_star_star;
  const_char_star = char_star;
  const_char_star_star = char_star_star;

  short_star = UNTRACED REF short;
  short_star_star = UNTRACED REF short_star;
  int_star = UNTRACED REF int;
  int_star_star = UNTRACED REF int_star;
  long_star = UNTRACED REF long;
  long_star_star = UNTRACED REF long_star;

  unsigned_char_star = UNTRACED REF unsigned_char;
  unsigned_char_star_star = UNTRACED REF unsigned_char_star;
  const_unsigned_char_star = unsigned_char_star;
  unsigned_short_star = UNTRACED REF unsigned_short;
  unsigned_int_star = UNTRACED REF unsigned;
  unsigned_long_star = UNTRACED REF unsigned_long;

  float_star = UNTRACED REF float;
  double_star = UNTRACED REF double;

END Ctypes.
