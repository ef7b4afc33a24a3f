INTERFACE Fmt;
(* Values as texts. "Lex" and "Scan" go the other way. *)

IMPORT Word, Long, Real AS R, LongReal AS LR, Extended AS ER;

PROCEDURE Bool (b: BOOLEAN): TEXT;
(* "TRUE" or "FALSE". *)

PROCEDURE Char (c: CHAR): TEXT;

TYPE Base = [2 .. 16];

PROCEDURE Int (n: INTEGER; base: Base := 10): TEXT;
PROCEDURE Unsigned (n: Word.T; base: Base := 16): TEXT;
PROCEDURE LongInt (n: LONGINT; base: Base := 10): TEXT;
PROCEDURE LongUnsigned (n: Long.T; base: Base := 16): TEXT;
(* A minus sign if one is needed, then digits in lower case. The base is not
   shown. *)

TYPE Style = {Sci, Fix, Auto};

PROCEDURE Real (x: REAL; style := Style.Auto;
                prec: CARDINAL := R.MaxSignifDigits - 1; literal := FALSE): TEXT;
PROCEDURE LongReal (x: LONGREAL; style := Style.Auto;
                    prec: CARDINAL := LR.MaxSignifDigits - 1; literal := FALSE): TEXT;
PROCEDURE Extended (x: EXTENDED; style := Style.Auto;
                    prec: CARDINAL := ER.MaxSignifDigits - 1; literal := FALSE): TEXT;
(* These start from the fewest digits that read back as "x", and by default
   show just those. If "prec" asks for more, zeros follow. If it asks for
   fewer, those digits are rounded by the current mode, so 2.675 becomes 2.68
   although its binary value is a little less. A point is shown only if a
   digit follows it.

   "Sci" has a fixed width: a blank or minus sign, one digit, "prec" digits
   after the point, and a signed exponent of "MaxExpDigits" digits. Zero has
   blanks for an exponent.

   "Fix" has "prec" digits after the point, and no exponent.

   "Auto" has at most "prec + 1" significant digits, and no padding. It has
   an exponent only if that would be below -5 or above 5.

|    x          Sci, 2        Fix, 2           Auto, 2
|    1234.5     " 1.23e+03"   "1234.50"        "1230"
|    -0.00005   "-5.00e-05"   "-0.00"          "-0.00005"
|    2.5e7      " 2.50e+07"   "25000000.00"    "2.5e7"
|    0.0        " 0.00    "   "0.00"           "0"

   Other values show as "Infinity" and "NaN", after any sign. "Sci" pads them
   with blanks, and says "Inf" where the full word does not fit.

   With "literal", the result is a Modula-3 expression of the type of "x": it
   has a point, an exponent with the type's own letter where that is needed,
   and a quotient such as "1.0/0.0" for an infinity or NaN. *)

TYPE Align = {Left, Right};

PROCEDURE Pad (text: TEXT; length: CARDINAL; padChar: CHAR := ' ';
               align: Align := Align.Right): TEXT;
(* Put "text" at the "align" end of a field of "length" characters, and fill
   the rest with "padChar". A longer text is not cut. *)

PROCEDURE F (fmt: TEXT; t1, t2, t3, t4, t5: TEXT := NIL): TEXT;
PROCEDURE FN (fmt: TEXT; READONLY texts: ARRAY OF TEXT): TEXT;
(* Replace each specifier in "fmt" by the next text. A specifier is "%", an
   optional "-", an optional width, and "s". The text is padded to the width:
   on the right if there is a "-", and with zeros if the width starts with 0.
   Any other "%" stands for itself.

|    F("%s is %3s%", "rate", "7") = "rate is   7%"
|    F("%-4s|%03s", "ab", "5")    = "ab  |005"

   "F" ignores the NILs that end its arguments. It is a checked runtime error
   if another text is NIL, or if there are more or fewer texts than
   specifiers. *)

END Fmt.
