UNSAFE INTERFACE RTHooks;
(* All that compiled code asks of the runtime. This interface is part of
   every program, and the modules that it leads to are initialized first.
   "file" and "line" name the source of the call. *)

IMPORT RT0;

PROCEDURE Start (program: RT0.Program; argc: INTEGER; argv, envp: ADDRESS);
(* Set up the runtime, run each module's body, and exit. The C "main" calls
   this. *)

PROCEDURE Attach ();
(* Have the collector watch the calling thread, which C may have started. A
   procedure that may be a callback calls this if the thread has no buffer.
   It is safe in a signal handler. *)

(*----------------------------------------------------------- storage ---*)

PROCEDURE Allocate (type: RT0.Type; file: RT0.String; line: INTEGER): ADDRESS;
(* A zeroed referent with its header, traced or not as "type" says. The
   caller gives it its initial value. *)

PROCEDURE AllocateArray (type: RT0.Type; lengths: UNTRACED REF INTEGER;
                         file: RT0.String; line: INTEGER): ADDRESS;
(* Likewise for a traced open array, with its "type.rank" lengths filled in.
   No length is negative, but their product may overflow. *)

PROCEDURE AllocateUntraced (bytes: INTEGER; file: RT0.String; line: INTEGER): ADDRESS;
(* Zeroed memory without a header. "bytes" is negative if the size
   overflowed. *)

PROCEDURE FitsOnStack (bytes: INTEGER): BOOLEAN;
(* Whether a temporary of that size would leave the calling thread's stack at
   least as much room as it takes. If not, it is allocated, with a descriptor
   that has the typecode of NULL. *)

PROCEDURE DisposeUntraced (referent: ADDRESS);
PROCEDURE DisposeObject (object: ADDRESS);
(* Free what "AllocateUntraced" returned, or an untraced object. Neither is
   given NIL. *)

(*------------------------------------------------- texts and mutexes ---*)

TYPE
  NarrowLiteral <: TEXT;
  WideLiteral <: TEXT;
  (* The types of text literals. Each is an object whose only fields,
     inherited or not, are "length: CARDINAL" and "chars: ADDRESS". A zero
     character follows the last one. Every subtype of the supertype of
     "NarrowLiteral" has those fields, and "Text.GetChar" reads "chars". *)

PROCEDURE Concat (a, b: TEXT; file: RT0.String; line: INTEGER): TEXT;
PROCEDURE ConcatMany (READONLY parts: ARRAY OF TEXT; file: RT0.String; line: INTEGER): TEXT;
(* The operator "&". A NIL operand is a checked runtime error. *)

PROCEDURE Acquire (mutex: MUTEX; file: RT0.String; line: INTEGER);
PROCEDURE Release (mutex: MUTEX; file: RT0.String; line: INTEGER);
(* The two ends of LOCK. "mutex" is not NIL. *)

(*-------------------------------------------------------- exceptions ---*)

(* Exceptions travel through the system's unwinder, with the C function
   "m3_personality" as the personality routine. A landing pad lists, from
   the inside out: a "catch" of each "RT0.ExceptionPtr" that has a handler,
   or of NIL for ELSE; "cleanup" for FINALLY and LOCK; and a "filter" of the
   raises set and "RuntimeError.E" where the procedure must keep other
   exceptions in. The search phase finds an exception that is unhandled or
   blocked, before any FINALLY clause has run. A call of C that exceptions
   must not pass has a pad that catches the C variable "m3_c_frames", and
   the search ends there too.

   A pad ignores the selector. It gets the address of the unwinder's record,
   which directly follows a "Raised". The two are collected when no longer
   needed, so a pad may drop them or resume at any time.

   A foreign unwind, such as a C++ exception or "pthread_exit", enters each
   pad that has "cleanup", whatever else it lists. No "Raised" precedes its
   record, and the pad must take it past all handlers and filters. *)

TYPE
  Raised = RECORD exception: RT0.ExceptionPtr; argument: REFANY END;
  Unwinding = RECORD class: LONGINT END;
  (* The start of the unwinder's record. Unless the unwind is foreign, "class"
     spells "M3M3MOD3", from the most significant byte on. *)

PROCEDURE BeginRaise (exception: RT0.ExceptionPtr; argument: REFANY; isLocal: BOOLEAN;
                      file: RT0.String; line: INTEGER): ADDRESS;
(* Return a record for a handler of the calling procedure if "isLocal", or else
   for the unwinder. "argument" is NIL, or a reference to the exception's
   argument. *)

<*EXTERNAL "_Unwind_RaiseException"*>
PROCEDURE Unwind (unwinding: ADDRESS) RAISES ANY;
(* Go to the nearest handler. This returns, with nothing unwound, only if none
   can be reached. *)

PROCEDURE Unhandled (unwinding: ADDRESS; file: RT0.String; line: INTEGER);
(* "Unwind" has returned. Does not return. *)

PROCEDURE Blocked (unwinding: ADDRESS; file: RT0.String; line: INTEGER);
(* A pad found that the raises set of the procedure declared at "line" lacks
   the exception. Does not return. *)

(*-------------------------------------------- checked runtime errors ---*)

(* Each of these raises "RuntimeError.E", and does not return. *)

TYPE
  Fault = {Assert, Range, Subscript, Subarray, Shape, NilDereference,
           NilProcedure, NilMethod, Narrow, LocalProcedure, NoReturnValue,
           UnhandledCase, UnhandledTypecase, DivideByZero, Overflow,
           FloatToInteger, Unaligned};

PROCEDURE Fail (fault: Fault; file: RT0.String; line: INTEGER);

PROCEDURE FailWithMessage (fault: Fault; file: RT0.String; line: INTEGER; message: TEXT);

PROCEDURE FailBounds (fault: Fault; file: RT0.String; line: INTEGER; value, first, last: LONGINT);
(* "value" is not in "[first .. last]". *)

PROCEDURE FailNarrow (file: RT0.String; line: INTEGER; reference: ADDRESS; wanted: RT0.Type);

END RTHooks.
