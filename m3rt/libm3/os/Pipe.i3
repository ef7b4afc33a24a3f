INTERFACE Pipe;
(* A handle on one end of a one-way channel, usually to or from a process that
   "Process.Create" started. The channel holds a limited number of bytes, so
   writing may wait. Reading finds the end of the file once every process has
   closed the writing end. Writing raises "OSError.E" once every process has
   closed the reading end. *)

IMPORT File, OSError;

TYPE T <: File.T;

VAR (*CONST*) FileType: File.Type; (* the atom "Pipe" *)

PROCEDURE Open (VAR (*OUT*) hr, hw: T) RAISES {OSError.E};
(* Make a channel, with reading end "hr" and writing end "hw". *)

END Pipe.
