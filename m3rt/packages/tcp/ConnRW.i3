INTERFACE ConnRW;
(* Buffered, alertable streams on a channel. Closing one shuts down its direction;
   the channel itself still has to be closed. *)

IMPORT ConnFD, StreamRd, StreamWr;

PROCEDURE NewRd (fd: ConnFD.T): StreamRd.T;

PROCEDURE NewWr (fd: ConnFD.T): StreamWr.T;
(* After a failure or an alert, an unknown part of the buffer was sent, and the rest
   never will be. *)

END ConnRW.
