INTERFACE Convert;
(* Numbers to and from arrays of characters, without allocating. *)

TYPE
  Buffer = ARRAY OF CHAR;
  Base = [2 .. 16];

  Style = {Flo,    (* "1500.00" *)
           AltFlo, (* "1500.": no trailing zeros after the point *)
           Sci,    (* "1.50E3", with "D" for LONGREAL and "X" for EXTENDED *)
           AltSci, (* "1.5E3": no trailing zeros after the point *)
           Mix};   (* "1500": the digits of "AltSci", with an exponent only if that is shorter *)

EXCEPTION Failed;

(* Each "From" procedure writes "value" at the start of "buf", and returns how
   many characters that took. The rest of "buf" is not touched. "Failed" tells
   that "buf" is too short. *)

PROCEDURE FromInt (VAR buf: Buffer; value: INTEGER; base: Base := 10;
                   prefix: BOOLEAN := FALSE): INTEGER RAISES {Failed};
PROCEDURE FromUnsigned (VAR buf: Buffer; value: INTEGER; base: Base := 10;
                        prefix: BOOLEAN := FALSE): INTEGER RAISES {Failed};
PROCEDURE FromLongInt (VAR buf: Buffer; value: LONGINT; base: Base := 10;
                       prefix: BOOLEAN := FALSE): INTEGER RAISES {Failed};
PROCEDURE FromLongUnsigned (VAR buf: Buffer; value: LONGINT; base: Base := 10;
                            prefix: BOOLEAN := FALSE): INTEGER RAISES {Failed};
(* With "prefix" the base is shown, as in "-16_ff". *)

PROCEDURE FromFloat (VAR buf: Buffer; value: REAL; precision: INTEGER := 6;
                     style := Style.Mix): INTEGER RAISES {Failed};
PROCEDURE FromLongFloat (VAR buf: Buffer; value: LONGREAL; precision: INTEGER := 6;
                         style := Style.Mix): INTEGER RAISES {Failed};
PROCEDURE FromExtended (VAR buf: Buffer; value: EXTENDED; precision: INTEGER := 6;
                        style := Style.Mix): INTEGER RAISES {Failed};
(* The exact binary value is rounded to "precision" digits after the point.
   Without an exponent, "Mix" then cuts off any digits that fall beyond
   "precision" places, as CM3 does. Other values show as "Infinity" and "NaN". *)

(* Each "To" procedure converts the longest start of "buf" that is a number,
   and sets "used" to its length. Blanks are not skipped. *)

PROCEDURE ToInt (READONLY buf: Buffer; VAR used: INTEGER; base: Base := 10): INTEGER;
PROCEDURE ToUnsigned (READONLY buf: Buffer; VAR used: INTEGER; base: Base := 10): INTEGER;
PROCEDURE ToLongInt (READONLY buf: Buffer; VAR used: INTEGER; base: Base := 10): LONGINT;
PROCEDURE ToLongUnsigned (READONLY buf: Buffer; VAR used: INTEGER; base: Base := 10): LONGINT;
(* A number is an optional sign (not for the unsigned ones), an optional prefix
   that overrides "base", and as many digits as fit in the result. If there is
   none, the result and "used" are 0. *)

PROCEDURE ToFloat (READONLY buf: Buffer; VAR used: INTEGER): REAL RAISES {Failed};
PROCEDURE ToLongFloat (READONLY buf: Buffer; VAR used: INTEGER): LONGREAL RAISES {Failed};
PROCEDURE ToExtended (READONLY buf: Buffer; VAR used: INTEGER): EXTENDED RAISES {Failed};
(* Numbers are written and rounded as for "Lex.Real". "Failed" tells that there
   is none. *)

END Convert.
