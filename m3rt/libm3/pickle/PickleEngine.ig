GENERIC INTERFACE PickleEngine(Pickle);
(* The writers, readers and specials of "Pickle" or "Pickle2". The two share a
   format, but each has types, an exception and specials of its own. *)

IMPORT PickleIn, PickleOut;

CONST PseudoPointers = -1; (* stands for a typecode below *)

PROCEDURE Registered (tc: INTEGER): Pickle.Special;
(* The special for just this type, or NIL. *)

PROCEDURE Register (tc: INTEGER; special: Pickle.Special);

PROCEDURE Out (writer: Pickle.Writer): PickleOut.T;
PROCEDURE In (reader: Pickle.Reader): PickleIn.T;
(* The state of the pickle in progress. *)

END PickleEngine.
