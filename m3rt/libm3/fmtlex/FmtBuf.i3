INTERFACE FmtBuf;
(* The numbers of "Fmt", written at the start of "b". Each procedure returns how
   many characters it wrote. It is a checked runtime error if "b" is too short. *)

IMPORT Extended AS ER, Fmt, LongReal AS LR, Real AS R, Word;

TYPE
  T = ARRAY OF CHAR;
  Base = Fmt.Base;
  Style = Fmt.Style;

PROCEDURE Int (VAR b: T; n: INTEGER; base: Base := 10): CARDINAL;
PROCEDURE Unsigned (VAR b: T; n: Word.T; base: Base := 16): CARDINAL;

PROCEDURE Real (VAR b: T; x: REAL; style := Style.Auto;
                prec: CARDINAL := R.MaxSignifDigits - 1; literal := FALSE): CARDINAL;
PROCEDURE LongReal (VAR b: T; x: LONGREAL; style := Style.Auto;
                    prec: CARDINAL := LR.MaxSignifDigits - 1; literal := FALSE): CARDINAL;
PROCEDURE Extended (VAR b: T; x: EXTENDED; style := Style.Auto;
                    prec: CARDINAL := ER.MaxSignifDigits - 1; literal := FALSE): CARDINAL;

END FmtBuf.
