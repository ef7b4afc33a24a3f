INTERFACE RTIO;
(* Output to standard error that works when little else does: it needs no
   initialization, and only the "Fmt" procedures allocate. It is buffered
   until "Flush" or the end of the program. Any thread may call it. *)

PROCEDURE PutChar (c: CHAR);

PROCEDURE PutChars (a: ADDRESS; n: INTEGER);
(* The "n" characters at "a". *)

PROCEDURE PutString (s: ADDRESS);
(* The characters at "s", up to the first zero; nothing for NIL. *)

PROCEDURE PutText (t: TEXT);
(* Nothing for NIL; "?" for a character that is not a CHAR. *)

PROCEDURE PutInt (i: INTEGER; width := 0);
PROCEDURE PutLong (i: LONGINT);
(* In decimal, after enough blanks to fill "width". *)

PROCEDURE PutHex (i: INTEGER; width := 0);
PROCEDURE PutLongHex (i: LONGINT);
PROCEDURE PutAddr (a: ADDRESS; width := 0);
PROCEDURE PutRef (a: REFANY);
(* Likewise, as "0x" and an unsigned hexadecimal number. *)

PROCEDURE FmtHex (i: INTEGER): TEXT;
PROCEDURE FmtAddr (a: ADDRESS): TEXT;
PROCEDURE FmtRef (a: REFANY): TEXT;
(* What those would put. *)

PROCEDURE PutBytes (a: ADDRESS; count: INTEGER);
(* Two hexadecimal digits for each of the "count" bytes at "a". *)

PROCEDURE PutE (a: LONGREAL);
PROCEDURE PutF (a: LONGREAL);
PROCEDURE PutG (a: LONGREAL);
(* As C's "%e", "%f" and "%g". *)

PROCEDURE Flush ();

END RTIO.
