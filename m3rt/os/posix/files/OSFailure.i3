INTERFACE OSFailure;
(* Private to the library: failures in words, for its own error messages. *)

IMPORT AtomList;

PROCEDURE Explain (code: AtomList.T): TEXT;
(* The atoms of "code", with the system's description of any error number. *)

END OSFailure.
