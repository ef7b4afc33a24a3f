MODULE MD5;

IMPORT BlockDigest, Rd, Swap, TextRd;
FROM BlockDigest IMPORT Lane;
FROM Word IMPORT And, Not, Or, Plus, Xor;

TYPE Four = ARRAY [0 .. 3] OF Lane;

CONST
  Initial = Four{16_67452301, 16_EFCDAB89, 16_98BADCFE, 16_10325476};

  LeftRotations = ARRAY [0 .. 3] OF Four{
    Four{7, 12, 17, 22}, Four{5, 9, 14, 20}, Four{4, 11, 16, 23}, Four{6, 10, 15, 21}};

  (* The first 32 bits of "ABS(sin(i + 1))". *)
  Sines = ARRAY [0 .. 63] OF Lane{
    16_D76AA478, 16_E8C7B756, 16_242070DB, 16_C1BDCEEE, 16_F57C0FAF, 16_4787C62A, 16_A8304613,
    16_FD469501, 16_698098D8, 16_8B44F7AF, 16_FFFF5BB1, 16_895CD7BE, 16_6B901122, 16_FD987193,
    16_A679438E, 16_49B40821, 16_F61E2562, 16_C040B340, 16_265E5A51, 16_E9B6C7AA, 16_D62F105D,
    16_02441453, 16_D8A1E681, 16_E7D3FBC8, 16_21E1CDE6, 16_C33707D6, 16_F4D50D87, 16_455A14ED,
    16_A9E3E905, 16_FCEFA3F8, 16_676F02D9, 16_8D2A4C8A, 16_FFFA3942, 16_8771F681, 16_6D9D6122,
    16_FDE5380C, 16_A4BEEA44, 16_4BDECFA9, 16_F6BB4B60, 16_BEBFBC70, 16_289B7EC6, 16_EAA127FA,
    16_D4EF3085, 16_04881D05, 16_D9D4D039, 16_E6DB99E5, 16_1FA27CF8, 16_C4AC5665, 16_F4292244,
    16_432AFF97, 16_AB9423A7, 16_FC93A039, 16_655B59C3, 16_8F0CCC92, 16_FFEFF47D, 16_85845DD1,
    16_6FA87E4F, 16_FE2CE6E0, 16_A3014314, 16_4E0811A1, 16_F7537E82, 16_BD3AF235, 16_2AD7D2BB,
    16_EB86D391};

PROCEDURE Compress (VAR state: ARRAY OF Lane; READONLY block: BlockDigest.Block) =
  VAR a := state[0]; b := state[1]; c := state[2]; d := state[3]; mixed: Lane; pick: CARDINAL;
  BEGIN
    FOR i := 0 TO 63 DO
      CASE i OF
      | 0 .. 15 => mixed := Or(And(b, c), And(Not(b), d)); pick := i
      | 16 .. 31 => mixed := Or(And(d, b), And(Not(d), c)); pick := 5 * i + 1
      | 32 .. 47 => mixed := Xor(b, Xor(c, d)); pick := 3 * i + 5
      ELSE mixed := Xor(c, Or(b, Not(d))); pick := 7 * i
      END;
      mixed := Plus(Plus(mixed, a), Plus(Sines[i], block[pick MOD 16]));
      a := d;
      d := c;
      c := b;
      b := Plus(b, BlockDigest.RotateRight(mixed, 32 - LeftRotations[i DIV 16, i MOD 4]))
    END;
    state := Four{Plus(state[0], a), Plus(state[1], b), Plus(state[2], c), Plus(state[3], d)}
  END Compress;

PROCEDURE FromFile (rd: Rd.T): TEXT =
  BEGIN
    RETURN BlockDigest.Digest(rd, Initial, Compress, Swap.Endian.Little)
  END FromFile;

PROCEDURE FromText (txt: TEXT): TEXT =
  BEGIN
    RETURN FromFile(TextRd.New(txt))
  END FromText;

BEGIN
END MD5.
