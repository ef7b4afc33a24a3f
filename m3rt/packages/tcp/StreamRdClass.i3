INTERFACE StreamRdClass;
(* What a class of "StreamRd.T" needs, beyond "RdClass". *)

IMPORT Rd, StreamRd;

REVEAL
  StreamRd.T = Rd.T BRANDED "StreamRd.T" OBJECT
    offset := 0.0D0; (* how far the index has fallen back *)
  END;

PROCEDURE DontOverflow (srd: StreamRd.T);
(* Lower the positions of the window if they are near their limit. Call it, with
   "srd" locked, whenever "hi" has grown. *)

END StreamRdClass.
