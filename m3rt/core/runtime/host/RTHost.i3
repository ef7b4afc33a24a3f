UNSAFE INTERFACE RTHost;
(* The runtime as the guest of a C program. Only the C that "m3 build --lib"
   writes may call this. *)

IMPORT RT0;

PROCEDURE Start (program: RT0.Program; argc: INTEGER; argv: UNTRACED REF RT0.String);
(* Set up the runtime and run each module's body, unless that has been done.
   The arguments are copied. Faults are left to the host's handlers. *)

TYPE Body = PROCEDURE (data: ADDRESS);

PROCEDURE Call (body: Body; data: ADDRESS; bytes: INTEGER);
(* Call "body(data)" with the collector watching the thread, and let none of
   our exceptions out. "data" is NIL, or so many "bytes" on the caller's stack. The
   procedures below are for "body" to call. *)

PROCEDURE Refuse (reason: RT0.String);
(* End the process with a runtime error. *)

PROCEDURE New (typecode: RT0.Typecode): REFANY RAISES ANY;

PROCEDURE NewText (chars: ADDRESS; length: CARDINAL): TEXT;
PROCEDURE TextLength (t: TEXT): CARDINAL;
PROCEDURE NewString (t: TEXT): ADDRESS;
(* The last is from "malloc", and has a zero after the characters. *)

<*EXTERNAL RTHost__CallC*>
PROCEDURE CallC (body: Body; data: ADDRESS);
(* Just "body(data)". Being EXTERNAL, it stops exceptions. *)

END RTHost.
