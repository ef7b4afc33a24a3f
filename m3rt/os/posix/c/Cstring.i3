INTERFACE Cstring;
(* Functions of C's <string.h>, with C's contracts. *)

FROM Cstddef IMPORT size_t;
FROM Ctypes IMPORT char_star, const_char_star, const_void_star, int, void_star;

(* Blocks of memory. *)
<*EXTERNAL*> PROCEDURE memchr (s: const_void_star; c: int; n: size_t): void_star;
<*EXTERNAL*> PROCEDURE memcmp (s1, s2: const_void_star; n: size_t): int;
<*EXTERNAL*> PROCEDURE memcpy (s1: void_star; s2: const_void_star; n: size_t): void_star;
<*EXTERNAL*> PROCEDURE memmove (s1: void_star; s2: const_void_star; n: size_t): void_star;
<*EXTERNAL*> PROCEDURE memset (s: void_star; c: int; n: size_t): void_star;

(* Examining strings. *)
<*EXTERNAL*> PROCEDURE strlen (s: const_char_star): size_t;
<*EXTERNAL*> PROCEDURE strcmp (s1, s2: const_char_star): int;
<*EXTERNAL*> PROCEDURE strncmp (s1, s2: const_char_star; n: size_t): int;
<*EXTERNAL*> PROCEDURE strcoll (s1, s2: const_char_star): int;
<*EXTERNAL*> PROCEDURE strchr (s: const_char_star; c: int): char_star;
<*EXTERNAL*> PROCEDURE strrchr (s: const_char_star; c: int): char_star;
<*EXTERNAL*> PROCEDURE strstr (s1, s2: const_char_star): char_star;
<*EXTERNAL*> PROCEDURE strspn (s1, s2: const_char_star): size_t;
<*EXTERNAL*> PROCEDURE strcspn (s1, s2: const_char_star): size_t;

(* Changing the string "s1". *)
<*EXTERNAL*> PROCEDURE strcpy (s1: char_star; s2: const_char_star): char_star;
<*EXTERNAL*> PROCEDURE strcat (s1: char_star; s2: const_char_star): char_star;
<*EXTERNAL*> PROCEDURE strtok (s1: char_star; s2: const_char_star): char_star;
<*EXTERNAL*> PROCEDURE strncpy (s1: char_star; s2: const_char_star; n: size_t): char_star;
<*EXTERNAL*> PROCEDURE strncat (s1: char_star; s2: const_char_star; n: size_t): char_star;
<*EXTERNAL*> PROCEDURE strxfrm (s1: char_star; s2: const_char_star; n: size_t): size_t;

<*EXTERNAL*> PROCEDURE strerror (errnum: int): char_star;

END Cstring.
