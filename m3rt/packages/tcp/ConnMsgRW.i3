INTERFACE ConnMsgRW;
(* Messages over a channel whose two sides both use this interface. Closing a stream
   shuts down its direction; the channel itself still has to be closed.

   A message travels as one or more fragments. Each is a byte that is 1 for the last
   fragment and otherwise 0; a count in three bytes, the high one first; and that
   many characters. *)

IMPORT ConnFD, MsgRd, MsgWr;

PROCEDURE NewRd (fd: ConnFD.T): MsgRd.T;
(* Its first message can be read at once, or after one call of "nextMsg". It raises
   "Rd.Failure" if the channel ends within a message, or carries anything else.
   After "nextMsg" or a seek that may block, the buffer holds a whole fragment of
   "NewWr"'s, so a client can take aligned words from it. *)

PROCEDURE NewWr (fd: ConnFD.T): MsgWr.T;

END ConnMsgRW.
