INTERFACE Cstdlib;
(* Functions of C's <stdlib.h>, with C's contracts. To end a program, prefer
   "Process.Exit", which flushes the standard writers. *)

FROM Cstddef IMPORT size_t;
FROM Ctypes IMPORT char_star, char_star_star, const_char_star, double, int, void_star;

<*EXTERNAL*> PROCEDURE malloc (size: size_t): void_star;
<*EXTERNAL*> PROCEDURE calloc (count, size: size_t): void_star;
<*EXTERNAL*> PROCEDURE realloc (ptr: void_star; size: size_t): void_star;
<*EXTERNAL*> PROCEDURE free (ptr: void_star);

<*EXTERNAL*> PROCEDURE atof (str: const_char_star): double;
<*EXTERNAL*> PROCEDURE strtod (str: const_char_star; ptr: char_star_star): double;

<*EXTERNAL*> PROCEDURE getenv (name: const_char_star): char_star;
<*EXTERNAL*> PROCEDURE system (string: const_char_star): int;

<*EXTERNAL*> PROCEDURE atexit (func: PROCEDURE ()): int;
<*EXTERNAL*> PROCEDURE exit (status: int);
<*EXTERNAL*> PROCEDURE abort ();

END Cstdlib.
