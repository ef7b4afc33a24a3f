INTERFACE Cstdio;
(* Functions of C's <stdio.h>, with C's contracts. C's streams have buffers
   of their own: flush them and those of "Stdio" when using both. *)

FROM Cstddef IMPORT size_t;
FROM Ctypes IMPORT const_char_star, const_void_star, int, void_star;

TYPE FILE_star = UNTRACED REF RECORD END;

<*EXTERNAL m3_c_stdin*>  PROCEDURE get_stdin (): FILE_star;
<*EXTERNAL m3_c_stdout*> PROCEDURE get_stdout (): FILE_star;
<*EXTERNAL m3_c_stderr*> PROCEDURE get_stderr (): FILE_star;

<*EXTERNAL m3_c_fopen*> PROCEDURE fopen (path, mode: const_char_star): FILE_star;
<*EXTERNAL*> PROCEDURE fdopen (fd: int; mode: const_char_star): FILE_star;
<*EXTERNAL*> PROCEDURE fclose (f: FILE_star): int;

<*EXTERNAL*> PROCEDURE getc (f: FILE_star): int;
<*EXTERNAL*> PROCEDURE ungetc (c: int; f: FILE_star): int;
<*EXTERNAL*> PROCEDURE fread (buffer: void_star; size, nitems: size_t; stream: FILE_star): size_t;
<*EXTERNAL*> PROCEDURE feof (f: FILE_star): int;

<*EXTERNAL*> PROCEDURE putc (c: int; f: FILE_star): int;
<*EXTERNAL*> PROCEDURE fwrite (buffer: const_void_star; size, nitems: size_t;
                               stream: FILE_star): size_t;
<*EXTERNAL*> PROCEDURE fflush (f: FILE_star): int;

END Cstdio.
