INTERFACE IPError;
(* Help with raising "IP.Error", for those who build protocols. *)

IMPORT Atom, AtomList, IP;

PROCEDURE Raise (a: Atom.T; info: INTEGER := 0) RAISES {IP.Error};
(* Raise it with "a", followed by the system's error number "info" unless that is 0. *)

PROCEDURE RaiseOS (a: Atom.T) RAISES {IP.Error};
(* Likewise, with the number of this thread's latest error. *)

PROCEDURE RaiseUnexpected () RAISES {IP.Error};
(* "RaiseOS(Unexpected)". *)

PROCEDURE Die ();
(* Cause a checked runtime error. *)

VAR (*CONST*)
  Unexpected: Atom.T;    (* "TCP.Unexpected" *)
  ClosedErr: AtomList.T; (* holds only "TCP.Closed" *)

END IPError.
