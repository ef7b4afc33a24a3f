INTERFACE OSFailure;
(* Private to the library: failures in words, for its own error messages. *)

IMPORT AtomList;

PROCEDURE Explain (code: AtomList.T): TEXT;
(* The atoms of "code", with the system's description of any error number. *)

PROCEDURE Fail (action: TEXT; code: AtomList.T);
(* Cause a checked runtime error, which says that "action" failed and why. *)

PROCEDURE EndIfUnread (code: AtomList.T);
(* If "code" says that a pipe has lost its reader, end the process in silence,
   as the system does by default. *)

END OSFailure.
