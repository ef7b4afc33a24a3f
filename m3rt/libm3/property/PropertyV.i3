INTERFACE PropertyV;
(* The methods of "Property.Set" as procedures that take NIL for an empty set,
   so that an object without properties pays for none. *)

IMPORT Property;

TYPE Set = Property.Set;

CONST NullSet: Set = NIL;

PROCEDURE Put (VAR ps: Set; r: REFANY);
(* If "ps" is NIL, it first becomes a new set. *)

PROCEDURE Get (ps: Set; tc: CARDINAL): REFANY;
PROCEDURE GetSub (ps: Set; tc: CARDINAL): REFANY;

PROCEDURE Remove (VAR ps: Set; tc: CARDINAL);
PROCEDURE RemoveSub (VAR ps: Set; tc: CARDINAL);

END PropertyV.
