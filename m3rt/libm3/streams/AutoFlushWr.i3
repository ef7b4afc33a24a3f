INTERFACE AutoFlushWr;
(* Writers that pass their characters to another, and that a thread of their own
   flushes now and then. *)

IMPORT Time, Wr;

TYPE
  T <: Public;
  Public = Wr.T OBJECT METHODS
    init (ch: Wr.T; p: Time.T := -1.0D0): T;
    (* Take over "ch", which nothing else may use from now on, and flush it about
       every "p" seconds; a negative "p" suits a terminal. Flushing, seeking and
       closing reach "ch" too. A failure that the thread meets is raised by the
       next operation that reaches "ch". *)
  END;

END AutoFlushWr.
