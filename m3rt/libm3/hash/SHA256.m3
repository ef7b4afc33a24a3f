MODULE SHA256;

IMPORT BlockDigest, Rd, Swap, TextRd;
FROM BlockDigest IMPORT Lane, RotateRight, ShiftRight;
FROM Word IMPORT And, Not, Plus, Xor;

TYPE Eight = ARRAY [0 .. 7] OF Lane;

(* The first 32 bits after the point of the primes' square and cube roots. *)
CONST
  Initial = Eight{
    16_6A09E667, 16_BB67AE85, 16_3C6EF372, 16_A54FF53A,
    16_510E527F, 16_9B05688C, 16_1F83D9AB, 16_5BE0CD19};

  CubeRoots = ARRAY [0 .. 63] OF Lane{
    16_428A2F98, 16_71374491, 16_B5C0FBCF, 16_E9B5DBA5, 16_3956C25B, 16_59F111F1, 16_923F82A4,
    16_AB1C5ED5, 16_D807AA98, 16_12835B01, 16_243185BE, 16_550C7DC3, 16_72BE5D74, 16_80DEB1FE,
    16_9BDC06A7, 16_C19BF174, 16_E49B69C1, 16_EFBE4786, 16_0FC19DC6, 16_240CA1CC, 16_2DE92C6F,
    16_4A7484AA, 16_5CB0A9DC, 16_76F988DA, 16_983E5152, 16_A831C66D, 16_B00327C8, 16_BF597FC7,
    16_C6E00BF3, 16_D5A79147, 16_06CA6351, 16_14292967, 16_27B70A85, 16_2E1B2138, 16_4D2C6DFC,
    16_53380D13, 16_650A7354, 16_766A0ABB, 16_81C2C92E, 16_92722C85, 16_A2BFE8A1, 16_A81A664B,
    16_C24B8B70, 16_C76C51A3, 16_D192E819, 16_D6990624, 16_F40E3585, 16_106AA070, 16_19A4C116,
    16_1E376C08, 16_2748774C, 16_34B0BCB5, 16_391C0CB3, 16_4ED8AA4A, 16_5B9CCA4F, 16_682E6FF3,
    16_748F82EE, 16_78A5636F, 16_84C87814, 16_8CC70208, 16_90BEFFFA, 16_A4506CEB, 16_BEF9A3F7,
    16_C67178F2};

PROCEDURE SmallSigma (x: Lane; i, j, k: [1 .. 31]): Lane =
  BEGIN
    RETURN Xor(Xor(RotateRight(x, i), RotateRight(x, j)), ShiftRight(x, k))
  END SmallSigma;

PROCEDURE BigSigma (x: Lane; i, j, k: [1 .. 31]): Lane =
  BEGIN
    RETURN Xor(Xor(RotateRight(x, i), RotateRight(x, j)), RotateRight(x, k))
  END BigSigma;

PROCEDURE Compress (VAR state: ARRAY OF Lane; READONLY block: BlockDigest.Block) =
  VAR w: ARRAY [0 .. 63] OF Lane; v: Eight := state;
  BEGIN
    SUBARRAY(w, 0, NUMBER(block)) := block;
    FOR t := NUMBER(block) TO LAST(w) DO
      w[t] := Plus(Plus(SmallSigma(w[t - 2], 17, 19, 10), w[t - 7]),
                   Plus(SmallSigma(w[t - 15], 7, 18, 3), w[t - 16]))
    END;
    FOR t := 0 TO LAST(w) DO
      WITH choice = Xor(And(v[4], v[5]), And(Not(v[4]), v[6])),
           majority = Xor(And(v[0], Xor(v[1], v[2])), And(v[1], v[2])),
           t1 = Plus(Plus(v[7], BigSigma(v[4], 6, 11, 25)), Plus(choice, Plus(CubeRoots[t], w[t]))),
           t2 = Plus(BigSigma(v[0], 2, 13, 22), majority) DO
        v := Eight{Plus(t1, t2), v[0], v[1], v[2], Plus(v[3], t1), v[4], v[5], v[6]}
      END
    END;
    FOR i := 0 TO LAST(v) DO state[i] := Plus(state[i], v[i]) END
  END Compress;

PROCEDURE FromFile (rd: Rd.T): TEXT =
  BEGIN
    RETURN BlockDigest.Digest(rd, Initial, Compress, Swap.Endian.Big)
  END FromFile;

PROCEDURE FromText (txt: TEXT): TEXT =
  BEGIN
    RETURN FromFile(TextRd.New(txt))
  END FromText;

BEGIN
END SHA256.
