INTERFACE Shapes;
FROM Ctypes IMPORT const_char_star, int;

CONST Most = 100; Least = FIRST(LONGINT); Half = 0.5; Motto = "a \"b\"??/\n"; Warm = Colors{Color.Red, Color.Blue};

TYPE
  Color = {Red, Green, Blue};
  Colors = SET OF Color;
  Letters = SET OF CHAR;
  Point = RECORD x, y: LONGREAL END;
  Size = RECORD x, y: LONGREAL END;
  Triple = ARRAY [1 .. 3] OF int;
  Awkward = RECORD class: Color; new: LONGINT; new_: BOOLEAN; linux: ARRAY [0 .. 1], [0 .. 2] OF CHAR END;
  Flags = RECORD low: BITS 3 FOR [0 .. 7]; high: BITS 9 FOR [-200 .. 200]; rest: INTEGER END;
  Node = RECORD value: int; next: UNTRACED REF Node END;
  Named = RECORD id: INTEGER; names: ARRAY [0 .. 1] OF TEXT END;
  Visitor = PROCEDURE (name: TEXT; at: Point): BOOLEAN;

  Stack <: Public;
  Public = OBJECT size: CARDINAL := 0 METHODS push (name: TEXT); pop (): TEXT RAISES {Empty} END;

EXCEPTION Empty;

VAR started: INTEGER; title: TEXT;

PROCEDURE Scale (p: Point; double: REAL): Size;
PROCEDURE Next (color: Color): Color;
PROCEDURE Reverse (t: Triple): Triple;
PROCEDURE Sum (READONLY rows: ARRAY OF ARRAY OF int): INTEGER;
PROCEDURE Fill (VAR a: Awkward; VAR flags: Flags; VAR letters: Letters);
PROCEDURE Length (list: UNTRACED REF Node): CARDINAL;
PROCEDURE Greet (name: const_char_star; greeting: TEXT): TEXT;
PROCEDURE Name (id: INTEGER): Named;
PROCEDURE Swap (VAR named: Named);
PROCEDURE Each (stack: Stack; visit: Visitor): CARDINAL;
PROCEDURE Collect ();
PROCEDURE Say (words: TEXT);
PROCEDURE Element (index: INTEGER): INTEGER;

END Shapes.
