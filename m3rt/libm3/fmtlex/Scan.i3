INTERFACE Scan;
(* Values from texts. "txt" must hold exactly one value, written as "Lex"
   describes, with any number of "Lex.Blanks" around it. Otherwise
   "Lex.Error" is raised. An integer that does not fit raises
   "FloatMode.Trap(IntOverflow)". *)

IMPORT Word, Long, Lex, FloatMode;

PROCEDURE Bool (txt: TEXT): BOOLEAN RAISES {Lex.Error};

PROCEDURE Int (txt: TEXT; defaultBase: [2 .. 16] := 10): INTEGER
  RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE Unsigned (txt: TEXT; defaultBase: [2 .. 16] := 16): Word.T
  RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE LongInt (txt: TEXT; defaultBase: [2 .. 16] := 10): LONGINT
  RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE LongUnsigned (txt: TEXT; defaultBase: [2 .. 16] := 16): Long.T
  RAISES {Lex.Error, FloatMode.Trap};

PROCEDURE Real (txt: TEXT): REAL RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE LongReal (txt: TEXT): LONGREAL RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE Extended (txt: TEXT): EXTENDED RAISES {Lex.Error, FloatMode.Trap};

END Scan.
