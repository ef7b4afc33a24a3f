INTERFACE Native;
FROM Ctypes IMPORT const_char_star, int;

TYPE
  Pair = RECORD x, y: LONGREAL END;
  Large = RECORD a, b, c: LONGINT END;

<*EXTERNAL show*> PROCEDURE Nothing (kinds: const_char_star; scale: REAL): int;

<*EXTERNAL show*>
PROCEDURE Promoted (kinds: const_char_star; scale: REAL;
                    <*VARIADIC*> x: REAL; small: [-100 .. 100]; c: CHAR; n: LONGINT): int;

<*EXTERNAL show*>
PROCEDURE Records (kinds: const_char_star; scale: REAL;
                   <*VARIADIC*> p: Pair; large: Large; q, r, s: Pair): int;

<*EXTERNAL show*>
PROCEDURE Many (kinds: const_char_star; scale: REAL; <*VARIADIC*> a, b, c, d, e, f, g, h, i, j: LONGREAL): int;

(* The C library's own need no mark. *)
<*EXTERNAL printf*> PROCEDURE Print (format: const_char_star; n: int; x: REAL): int;

END Native.
