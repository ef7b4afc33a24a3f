UNSAFE INTERFACE RTMark;
(* Precise marking, with the world stopped. A reference that is NIL or lies
   outside the heap, as a text literal or a union's bare tag does, is
   ignored. *)

IMPORT RT0;

PROCEDURE Prepare ();
(* Get the memory that most collections need, while there is some. *)

PROCEDURE NoteRoot (referent: ADDRESS);
(* Remember an object for "Begin". This touches no mark. *)

PROCEDURE Begin ();
(* The marks have been cleared: mark all that the noted objects reach. *)

PROCEDURE MarkVariable (address: ADDRESS; refs: RT0.RefMap);
(* Mark all that the variable reaches. *)

PROCEDURE Mark (referent: ADDRESS);
(* Mark the object and all that it reaches. *)

PROCEDURE MarkOthers (referent: ADDRESS);
(* Likewise, but if the object itself is unmarked, it stays so. *)

PROCEDURE IsLive (referent: ADDRESS): BOOLEAN;
(* Whether it is marked, or outside the heap. *)

PROCEDURE Finish (VAR unread: INTEGER): INTEGER;
(* Return the bytes marked since "Begin". "unread" of them are in arrays that
   hold no references. *)

END RTMark.
