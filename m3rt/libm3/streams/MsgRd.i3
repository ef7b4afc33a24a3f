INTERFACE MsgRd;
(* Readers of a series of messages, each of zero or more characters. To "Rd",
   the source is the current message alone. "ConnMsgRW" implements this. *)

IMPORT Rd, Thread;

TYPE
  T = Rd.T OBJECT METHODS
    nextMsg (): BOOLEAN RAISES {Rd.Failure, Thread.Alerted};
    (* Skip what is left of this message, wait for the next, and set the index
       to 0. Return FALSE if there will be no more messages. *)
  END;
  (* A class places each character in its buffer at an address that equals its
     index modulo the size of a word, so that clients can decode in place. *)

END MsgRd.
