INTERFACE Length;

EXCEPTION UnknownUnit(TEXT);

PROCEDURE Convert (amount: LONGREAL; from, to: TEXT): LONGREAL RAISES {UnknownUnit};
(* "amount" of the unit named "from", in the unit named "to". *)

END Length.
