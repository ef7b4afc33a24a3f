INTERFACE OSError;
(* How "File", "FS", "Process" and their kin report that the operating system
   refused a request. *)

IMPORT AtomList;

TYPE Code = AtomList.T;
(* The reason. On POSIX its first atom is an "OSErrorPosix.ErrnoAtom". *)

EXCEPTION E(Code);

END OSError.
