INTERFACE FmtFloat;
(* Private to the library: the floating-point part of "Fmt". *)

IMPORT IEEEBinary;

TYPE
  Style = {Sci, Fix, Auto};

  Type = RECORD
    format        : IEEEBinary.Format;
    exponentDigits: CARDINAL;
    letter        : CHAR; (* that starts the exponent of its literals *)
  END;

PROCEDURE Format (READONLY type: Type; bits: IEEEBinary.Bits; style: Style;
                  prec: CARDINAL; literal: BOOLEAN): TEXT;
(* See "Fmt.Real". *)

END FmtFloat.
