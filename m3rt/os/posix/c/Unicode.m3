MODULE Unicode;

IMPORT PosixWide;
FROM PosixWide IMPORT Case, Class;

(* C knows only the digits of ASCII. Each script's ten follow its zero. *)
CONST
  Zeros = ARRAY OF INTEGER{
    16_0030, 16_0660, 16_06F0, 16_07C0, 16_0966, 16_09E6, 16_0A66, 16_0AE6, 16_0B66, 16_0BE6,
    16_0C66, 16_0CE6, 16_0D66, 16_0DE6, 16_0E50, 16_0ED0, 16_0F20, 16_1040, 16_1090, 16_17E0,
    16_1810, 16_1946, 16_19D0, 16_1A80, 16_1A90, 16_1B50, 16_1BB0, 16_1C40, 16_1C50, 16_A620,
    16_A8D0, 16_A900, 16_A9D0, 16_A9F0, 16_AA50, 16_ABF0, 16_FF10,
    16_104A0, 16_10D30, 16_11066, 16_110F0, 16_11136, 16_111D0, 16_112F0, 16_11450, 16_114D0, 16_11650,
    16_116C0, 16_11730, 16_118E0, 16_11950, 16_11C50, 16_11D50, 16_11DA0, 16_16A60, 16_16AC0, 16_16B50,
    16_1D7CE, 16_1D7D8, 16_1D7E2, 16_1D7EC, 16_1D7F6, 16_1E140, 16_1E2F0, 16_1E950, 16_1FBF0};

PROCEDURE Is (t: T; class: Class): BOOLEAN =
  BEGIN
    RETURN PosixWide.Is(ORD(t), ORD(class))
  END Is;

PROCEDURE Convert (t: T; case: Case): T =
  VAR code := PosixWide.Convert(ORD(t), ORD(case));
  BEGIN
    IF code <= ORD(LAST(T)) THEN RETURN VAL(code, T) ELSE RETURN t END
  END Convert;

PROCEDURE ToDigitValue (t: T): CARDINAL =
  BEGIN
    FOR i := 0 TO LAST(Zeros) DO
      IF ORD(t) < Zeros[i] THEN EXIT ELSIF ORD(t) < Zeros[i] + 10 THEN RETURN ORD(t) - Zeros[i] END
    END;
    RETURN LAST(CARDINAL)
  END ToDigitValue;

PROCEDURE IsDefined (t: T): BOOLEAN = BEGIN RETURN Is(t, Class.Printable) OR Is(t, Class.Control) END IsDefined;
PROCEDURE IsASCII (t: T): BOOLEAN = BEGIN RETURN t <= DEL END IsASCII;
PROCEDURE IsSpace (t: T): BOOLEAN = BEGIN RETURN Is(t, Class.Space) END IsSpace;
PROCEDURE IsDigit (t: T): BOOLEAN = BEGIN RETURN ToDigitValue(t) < 10 END IsDigit;
PROCEDURE IsLetter (t: T): BOOLEAN = BEGIN RETURN Is(t, Class.Alphabetic) AND NOT IsDigit(t) END IsLetter;
PROCEDURE IsLetterOrDigit (t: T): BOOLEAN = BEGIN RETURN Is(t, Class.Alphabetic) OR IsDigit(t) END IsLetterOrDigit;

(* To C, a letter in title case has both of the others. *)
PROCEDURE IsUpperCase (t: T): BOOLEAN = BEGIN RETURN Is(t, Class.Upper) AND NOT Is(t, Class.Lower) END IsUpperCase;
PROCEDURE IsLowerCase (t: T): BOOLEAN = BEGIN RETURN Is(t, Class.Lower) AND NOT Is(t, Class.Upper) END IsLowerCase;
PROCEDURE IsTitleCase (t: T): BOOLEAN = BEGIN RETURN Is(t, Class.Upper) AND Is(t, Class.Lower) END IsTitleCase;

PROCEDURE ToUpperCase (t: T): T = BEGIN RETURN Convert(t, Case.Upper) END ToUpperCase;
PROCEDURE ToLowerCase (t: T): T = BEGIN RETURN Convert(t, Case.Lower) END ToLowerCase;
PROCEDURE ToTitleCase (t: T): T = BEGIN RETURN Convert(t, Case.Title) END ToTitleCase;

BEGIN
END Unicode.
