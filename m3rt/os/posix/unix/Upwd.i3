INTERFACE Upwd;
(* The system's records of its users. Each call returns NIL if there is no such
   user. Its result lasts until the calling thread's next call. *)

FROM Ctypes IMPORT char_star;
FROM Utypes IMPORT uid_t;

TYPE
  struct_passwd_star = UNTRACED REF RECORD pw_name, unused_pw_passwd: char_star; pw_uid: uid_t END;

<*EXTERNAL m3_unix_getpwuid*> PROCEDURE getpwuid (uid: uid_t): struct_passwd_star;
<*EXTERNAL m3_unix_getpwnam*> PROCEDURE getpwnam (name: char_star): struct_passwd_star;

END Upwd.
