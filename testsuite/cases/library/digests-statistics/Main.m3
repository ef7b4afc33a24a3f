(* MD5 and SHA256 around the block boundaries, Stat, and FmtBuf. *)
MODULE Main;

IMPORT Fmt, FmtBuf, IO, MD5, Rd, RuntimeError, SHA256, Stat, Stdio, Text, TextRd;

<* FATAL ANY *>

CONST Lengths = ARRAY OF INTEGER{0, 3, 55, 56, 64, 1000};

PROCEDURE Digests () =
  VAR rd := TextRd.New("ab");
  BEGIN
    FOR i := 0 TO LAST(Lengths) DO
      WITH text = Fmt.Pad("", Lengths[i], '\351') DO
        IO.Put(MD5.FromText(text) & " " & SHA256.FromText(text) & "\n")
      END
    END;
    EVAL Rd.GetChar(rd);
    <* ASSERT Text.Equal(SHA256.FromFile(rd), SHA256.FromText("b")) *>
  END Digests;

PROCEDURE Statistics () =
  PROCEDURE Show (READONLY s: Stat.T) =
    BEGIN
      Stat.Print(Stdio.stdout, s);
      IO.Put("\n")
    END Show;

  VAR low, high, all: Stat.T;
  BEGIN
    Stat.Init(low);
    Stat.Init(high);
    Show(Stat.Combine(low, high));
    Stat.Accum(low, -1.0);
    Show(low);
    Stat.Accum(high, 3.0);
    Stat.Accum(high, 5.0);
    Stat.Accum(low, 1.0);
    all := Stat.Combine(low, high);
    Show(all);
    <* ASSERT Stat.Num(all) = 4.0 AND Stat.Var(all) = 5.0 AND Stat.RMS(all) = 3.0 *>
    <* ASSERT Stat.Min(all) = -1.0 AND Stat.Max(all) = 5.0 *>
  END Statistics;

VAR buffer: ARRAY [0 .. 4] OF CHAR;

PROCEDURE Show (length: CARDINAL) =
  BEGIN
    IO.Put(Text.FromChars(SUBARRAY(buffer, 0, length)) & " ")
  END Show;

BEGIN
  Digests();
  Statistics();
  Show(FmtBuf.Int(buffer, -1234));
  Show(FmtBuf.Unsigned(buffer, 255));
  Show(FmtBuf.Real(buffer, 0.1));
  Show(FmtBuf.LongReal(buffer, 2.0D0, literal := TRUE));
  Show(FmtBuf.Extended(buffer, 2.0X0, Fmt.Style.Fix, 2));
  TRY Show(FmtBuf.Int(buffer, 123456)) EXCEPT RuntimeError.E => IO.Put("short\n") END
END Main.
