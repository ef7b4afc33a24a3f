INTERFACE Uutmp;

FROM Ctypes IMPORT char_star;

<*EXTERNAL*> PROCEDURE getlogin (): char_star;
(* The name of the user who logged in to this session, or NIL if there is none. *)

END Uutmp.
