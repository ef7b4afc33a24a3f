INTERFACE Ugrp;
(* The system's records of its groups. Each "get" fills in "a" and returns it, or
   returns NIL. What it points to lasts until the next call by any thread. *)

FROM Ctypes IMPORT char_star, char_star_star, const_char_star;
FROM Utypes IMPORT gid_t;

TYPE
  struct_group = RECORD (* keep in step with Ugrp.c *)
    gr_mem : char_star_star; (* ends at NIL *)
    gr_name: char_star;
    gr_gid : gid_t;
  END;
  struct_group_star = UNTRACED REF struct_group;

<*EXTERNAL m3_unix_getgrgid*>
PROCEDURE getgrgid (a: struct_group_star; gid: gid_t): struct_group_star;
<*EXTERNAL m3_unix_getgrnam*>
PROCEDURE getgrnam (a: struct_group_star; name: const_char_star): struct_group_star;

(* Start, continue and finish a walk through all groups. *)
<*EXTERNAL*> PROCEDURE setgrent ();
<*EXTERNAL m3_unix_getgrent*> PROCEDURE getgrent (a: struct_group_star): struct_group_star;
<*EXTERNAL*> PROCEDURE endgrent ();

END Ugrp.
