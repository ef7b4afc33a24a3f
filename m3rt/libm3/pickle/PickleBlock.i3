UNSAFE INTERFACE PickleBlock;
(* A block holds all of a referent but its traced references, in a form that is
   the same on every target. Both procedures push the slots of those
   references, so that the first is on top. *)

IMPORT PickleBuffer, PickleSlots;
FROM PickleFormat IMPORT Error;

PROCEDURE Encode (ref: REFANY; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack) RAISES {Error};
(* Append the block for "ref". *)

PROCEDURE Decode (tc: INTEGER; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack): REFANY RAISES {Error};
(* A new referent with the typecode "tc", made from exactly the bytes of
   "block". *)

PROCEDURE EncodeCell (READONLY slot: PickleSlots.Slot; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack)
  RAISES {Error};
PROCEDURE DecodeCell (READONLY slot: PickleSlots.Slot; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack):
  REFANY RAISES {Error};
(* Likewise for the cell of the union in "slot". Its tag is left out. *)

END PickleBlock.
