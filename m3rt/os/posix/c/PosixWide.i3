INTERFACE PosixWide;
(* Private to the library: C's functions on wide characters, in a locale that
   knows Unicode. Keep in step with PosixWide.c. *)

TYPE
  Class = {Printable, Control, Alphabetic, Space, Upper, Lower};
  Case = {Upper, Lower, Title};

<*EXTERNAL m3_wide_is*> PROCEDURE Is (code, class: INTEGER): BOOLEAN;
<*EXTERNAL m3_wide_convert*> PROCEDURE Convert (code, case: INTEGER): INTEGER;
(* "class" and "case" are ordinals. *)

END PosixWide.
