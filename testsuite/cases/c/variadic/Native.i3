INTERFACE Native;
FROM Ctypes IMPORT const_char_star, int;

TYPE
  Pair = RECORD x, y: LONGREAL END;
  Large = RECORD a, b, c: LONGINT END;

<*EXTERNAL show*> PROCEDURE Nothing (scale: REAL; kinds: const_char_star): int;

<*EXTERNAL show*>
PROCEDURE Promoted (scale: REAL; kinds: const_char_star;
                    <*VARIADIC*> x: REAL; small: [-100 .. 100]; c: CHAR; n: LONGINT): int;

<*EXTERNAL show*>
PROCEDURE Records (scale: REAL; kinds: const_char_star;
                   <*VARIADIC*> p: Pair; large: Large; q, r, s: Pair): int;

<*EXTERNAL show*>
PROCEDURE Many (scale: REAL; kinds: const_char_star; <*VARIADIC*> a, b, c, d, e, f, g, h, i, j: LONGREAL): int;

(* The C library's own need no mark. *)
<*EXTERNAL printf*> PROCEDURE Print (format: const_char_star; n: int; x: REAL): int;

END Native.
