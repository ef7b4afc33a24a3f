INTERFACE MPropertyF;
(* Like "PropertyF", for an "MProperty.Set". Each locks the set. *)

FROM MProperty IMPORT Set;

PROCEDURE Put (ps: Set; r: REFANY);
PROCEDURE Get (ps: Set; tc: CARDINAL): REFANY;
PROCEDURE GetSub (ps: Set; tc: CARDINAL): REFANY;
PROCEDURE Remove (ps: Set; tc: CARDINAL);
PROCEDURE RemoveSub (ps: Set; tc: CARDINAL);

END MPropertyF.
