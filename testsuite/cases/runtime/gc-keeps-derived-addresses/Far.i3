INTERFACE Far;
(* In another module, so that the optimizer cannot see what is done with an address. *)

TYPE Cell = RECORD value, other: INTEGER END;

PROCEDURE Index (): [5000 .. 5063];
(* Allocates arrays like the callers', full of -1. *)

PROCEDURE Peek (READONLY cell: Cell): INTEGER;
PROCEDURE Sum (READONLY cells: ARRAY OF Cell): INTEGER;
PROCEDURE Toss (): BOOLEAN;
PROCEDURE Fail (VAR cell: Cell) RAISES {Odd};

EXCEPTION Odd(INTEGER);

END Far.
