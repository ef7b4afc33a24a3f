INTERFACE StreamWrClass;
(* What a class of "StreamWr.T" needs, beyond "WrClass". *)

IMPORT Wr, StreamWr;

REVEAL
  StreamWr.T = Wr.T BRANDED "StreamWr.T" OBJECT
    offset := 0.0D0; (* how far the index has fallen back *)
  END;

PROCEDURE DontOverflow (swr: StreamWr.T);
(* Lower the positions of the window if they are near their limit. Call it, with
   "swr" locked, whenever "hi" has grown. *)

END StreamWrClass.
