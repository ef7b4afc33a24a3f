INTERFACE PropertyF;
(* The methods of a "Property.Set", for subtypes that override them. *)

FROM Property IMPORT Set;

PROCEDURE Put (ps: Set; r: REFANY);
PROCEDURE Get (ps: Set; tc: CARDINAL): REFANY;
PROCEDURE GetSub (ps: Set; tc: CARDINAL): REFANY;
PROCEDURE Remove (ps: Set; tc: CARDINAL);
PROCEDURE RemoveSub (ps: Set; tc: CARDINAL);

END PropertyF.
