UNSAFE INTERFACE PickleUnion;
(* A union's part of a block is the tag of its variant. If that has fields, they
   are in a cell, which follows the block as a referent would. *)

IMPORT PickleBuffer, RT0, RTShape;
FROM PickleFormat IMPORT Error;

TYPE Variant = RECORD tag: CARDINAL; cell: RT0.Type (* NIL if it has no fields *) END;

PROCEDURE Put (VAR block: PickleBuffer.T; union: RT0.Shape; READONLY at: RTShape.Place): Variant RAISES {Error};
PROCEDURE Get (VAR block: PickleBuffer.T; union: RT0.Shape; READONLY at: RTShape.Place): Variant RAISES {Error};
(* Write or read the tag. "Get" stores a variant without fields, and leaves the
   variable alone for another. A variant that the type lacks raises "Error". *)

PROCEDURE SetTag (cell: REFANY; READONLY variant: Variant);
(* Make a new "cell" one of "variant". *)

END PickleUnion.
