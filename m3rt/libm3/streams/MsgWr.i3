INTERFACE MsgWr;
(* Writers of a series of messages, each of zero or more characters. To "Wr",
   the content is the current message alone. "Wr.Flush" sends what there is of
   it; "Wr.Close" ends it, even if it is empty. "ConnMsgRW" implements this. *)

IMPORT Thread, Wr;

TYPE
  T = Wr.T OBJECT METHODS
    nextMsg () RAISES {Wr.Failure, Thread.Alerted};
    (* End this message and start an empty one, with the index at 0. *)
  END;
  (* Buffers are aligned as "MsgRd" describes. *)

END MsgWr.
