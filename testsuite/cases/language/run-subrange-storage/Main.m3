(* A subrange keeps its values whatever storage it gets, and arithmetic on it is that of its base type. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Mixed = RECORD
    s8: [-128..127]; u8: [0..255]; s9: [-1..255]; s16: [-32768..32767]; u16: [0..65535]; s17: [-1..65535];
    s32: [-2147483647 - 1..2147483647]; high: [1000..1003]; low: [-1003..-1000]; one: [7..7];
    u32: [0L..4294967295L]; tiny: [-2L..2L]
  END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Show(READONLY m: Mixed) =
  BEGIN
    N(m.s8); N(m.u8); N(m.s9); N(m.s16); N(m.u16); N(m.s17); N(m.s32); N(m.high); N(m.low); N(m.one); G(m.u32); G(m.tiny)
  END Show;
PROCEDURE Byte(b: [0..255]): [-255..0] = BEGIN RETURN -b END Byte;
PROCEDURE Signed(b: [-128..127]): [0..255] = BEGIN RETURN b + 128 END Signed;
CONST Least = Mixed{-128, 0, -1, -32768, 0, -1, -2147483647 - 1, 1000, -1003, 7, 0L, -2L};
VAR lo := Least; hi := Mixed{127, 255, 255, 32767, 65535, 65535, 2147483647, 1003, -1000, 7, 4294967295L, 2L}; c: CARDINAL := 3;
BEGIN
  Show(lo); L("least");
  Show(hi); L("most");
  N(hi.u8 + hi.u8); N(lo.s8 - 1); N(-lo.s8); N(ABS(lo.s16)); N(hi.u16 * hi.u8); N(lo.u8 - hi.u8); N(c - 5); G(hi.u32 + 1L); L("wide");
  Y(lo.s8 < hi.u8); Y(lo.s9 = hi.u8); Y(lo.s17 = hi.u16); Y(lo.s9 < c); Y(lo.tiny < hi.u32); L(" mixed signs");
  N(hi.u8 DIV -2); N(lo.s8 DIV hi.u8); N(lo.s8 MOD hi.u8); N(MAX(lo.s8, hi.u8)); N(MIN(hi.u16, lo.s9)); N(TRUNC(FLOAT(hi.u8))); L("operators");
  N(Byte(hi.u8)); N(Signed(lo.s8)); N(Signed(hi.s8)); N(Byte(Signed(-1))); L("calls");
  lo.s9 := hi.u8; lo.s32 := hi.u16; lo.s16 := lo.s8; lo.u16 := hi.high; hi.s32 := lo.low;
  N(lo.s9); N(lo.s32); N(lo.s16); N(lo.u16); N(hi.s32); L("widened");
  INC(lo.s8, 255); DEC(hi.u8, 255); INC(lo.u8, 200); N(lo.s8); N(hi.u8); N(lo.u8); L("stepped")
END Main.
