UNSAFE INTERFACE Unetdb;
(* The system's host database. Each call fills in "result" and returns it, or
   returns NIL. What it points to lasts until the next call by any thread, so
   prefer "IP" in the package "tcp". *)

FROM Ctypes IMPORT char_star, char_star_star, const_char_star, const_int, int;

TYPE
  struct_hostent = RECORD (* keep in step with Unetdb.c *)
    h_addr_list, h_aliases: char_star_star; (* each ends at NIL *)
    h_name: char_star;
    h_addrtype, h_length: int;
  END;
  struct_hostent_star = UNTRACED REF struct_hostent;

<*EXTERNAL m3_unix_gethostbyname*>
PROCEDURE gethostbyname (name: const_char_star; result: struct_hostent_star): struct_hostent_star;

<*EXTERNAL m3_unix_gethostbyaddr*>
PROCEDURE gethostbyaddr (addr: const_char_star; len: int; type: int;
                         result: struct_hostent_star): struct_hostent_star;

(* The resolver's error codes. Do not assign to them. *)
<*EXTERNAL m3_NO_ADDRESS*> VAR NO_ADDRESS: const_int;
<*EXTERNAL m3_NO_RECOVERY*> VAR NO_RECOVERY: const_int;
<*EXTERNAL m3_TRY_AGAIN*> VAR TRY_AGAIN: const_int;

END Unetdb.
