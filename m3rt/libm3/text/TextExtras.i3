INTERFACE TextExtras;
(* More operations on texts. Those whose names start with "CI" take the two
   cases of an ASCII letter as equal. *)

IMPORT ASCII;

TYPE T = TEXT;

PROCEDURE Compare (t, u: T): INTEGER;
PROCEDURE CICompare (t, u: T): INTEGER;
(* Negative, zero or positive as "t" sorts before, with or after "u". *)

PROCEDURE CIEqual (t, u: T): BOOLEAN;

PROCEDURE CIHash (t: T): INTEGER;
(* The same for texts that are "CIEqual". *)

PROCEDURE FindChar (t: T; ch: CHAR; VAR index: CARDINAL): BOOLEAN;
PROCEDURE FindCharSet (t: T; READONLY charSet: ASCII.Set; VAR index: CARDINAL): BOOLEAN;
PROCEDURE FindSub (t, sub: T; VAR index: CARDINAL): BOOLEAN;
(* Advance "index" to the first match at or after it, and return TRUE. If there
   is none, advance it to the length of "t". It is a checked runtime error if
   it starts beyond that. *)

PROCEDURE Extract (t: T; fx, tx: CARDINAL): T;
(* The characters from "fx" up to, but without, "tx". *)

PROCEDURE Join (t1, t2, t3, t4, t5: T := NIL): T;
PROCEDURE JoinN (READONLY texts: ARRAY OF TEXT): T;
(* Concatenate. "Join" ignores the NILs that end its arguments. It is a checked
   runtime error if another text is NIL, or if there is no text. *)

PROCEDURE PatternMatch (t, pattern: TEXT): BOOLEAN;
(* Does all of "t" match? In "pattern", "?" stands for any one character and
   "*" for any run of them. A backslash makes the next character stand for
   itself; at the very end it is ignored. *)

END TextExtras.
