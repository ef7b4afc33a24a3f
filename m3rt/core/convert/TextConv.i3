INTERFACE TextConv;
(* Escape sequences as in Modula-3 literals, and splitting at separators. *)

TYPE CharSet = SET OF CHAR;

CONST
  Escape = '\\';
  Quotes = CharSet{'\"', '\''};
  NonPrinting = CharSet{FIRST(CHAR) .. LAST(CHAR)} - CharSet{' ' .. '~'};

EXCEPTION Fail;

(* Encoding puts "Escape" before "Escape" and the "Quotes". It writes a line
   feed, return, tab and form feed as "Escape" and one of the letters n, r, t
   and f, and any other "NonPrinting" character as "Escape" and three octal
   digits. *)

PROCEDURE Encode (textIn: TEXT; quoted: BOOLEAN := TRUE): TEXT;
(* With "quoted", the result is put between double quotes. *)

PROCEDURE EncodeChar (charIn: CHAR; VAR (*OUT*) charsOut: ARRAY [0 .. 3] OF CHAR): CARDINAL;
PROCEDURE EncodeChars (READONLY charsIn: ARRAY OF CHAR;
                       VAR (*OUT*) charsOut: ARRAY OF CHAR): CARDINAL;
(* Write the encoding at the start of "charsOut", and return its length. It is
   a checked runtime error if it does not fit. *)

PROCEDURE EncodedCharSize (charIn: CHAR): CARDINAL;
PROCEDURE EncodedCharsSize (READONLY charsIn: ARRAY OF CHAR): CARDINAL;
(* Only that length. *)

(* Decoding undoes encoding. "Escape" before any other character stands for
   that character. "Fail" is raised if a sequence is cut short, or starts with
   a digit from 0 to 3 and does not go on with two octal ones. *)

PROCEDURE Decode (textIn: TEXT; quoted: BOOLEAN := TRUE): TEXT RAISES {Fail};
(* With "quoted", the text must stand between double quotes, which are dropped. *)

PROCEDURE DecodeChar (READONLY charsIn: ARRAY [0 .. 3] OF CHAR; availIn: INTEGER;
                      VAR (*OUT*) charOut: CHAR): CARDINAL RAISES {Fail};
(* Decode one character from the first "availIn" of "charsIn", and return how
   many of those it took. *)

PROCEDURE DecodeChars (READONLY charsIn: ARRAY OF CHAR;
                       VAR (*OUT*) charsOut: ARRAY OF CHAR): CARDINAL RAISES {Fail};
PROCEDURE DecodedCharsSize (READONLY charsIn: ARRAY OF CHAR): CARDINAL RAISES {Fail};
(* The counterparts of "EncodeChars" and "EncodedCharsSize". *)

PROCEDURE Explode (text: TEXT; VAR (*OUT*) array: ARRAY OF TEXT; READONLY sep: SET OF CHAR);
(* Cut "text" at every character in "sep", and put the pieces, empty ones too,
   at the start of "array". It is a checked runtime error if they do not fit. *)

PROCEDURE ExplodedSize (text: TEXT; READONLY sep: SET OF CHAR): CARDINAL;
(* The number of those pieces, which is at least 1. *)

PROCEDURE Implode (READONLY array: ARRAY OF TEXT; sep: CHAR): TEXT;
(* Join the texts, with "sep" between each two. *)

END TextConv.
