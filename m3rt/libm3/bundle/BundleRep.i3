INTERFACE BundleRep;
(* For those who make bundles of their own. *)

IMPORT Bundle;

REVEAL
  Bundle.T = BRANDED "Bundle.T" OBJECT
             METHODS
               get      (element: TEXT): TEXT;  (* implements "Bundle.Get" *)
               getNames (): REF ARRAY OF TEXT;  (* implements "Bundle.EltNames" *)
             END;

END BundleRep.
