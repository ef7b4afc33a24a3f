INTERFACE RTHandle;
(* References that C code keeps where the collector does not look. A handle
   is the address of a referent, which stays alive and in place while it has
   been held more often than released. Any thread may call these, and each
   takes NIL for NIL. *)

TYPE T = ADDRESS;

PROCEDURE Hold (reference: REFANY): T;

PROCEDURE Target (handle: T): REFANY;
PROCEDURE Release (handle: T);
(* It is a checked runtime error if "handle" is not being held. *)

END RTHandle.
