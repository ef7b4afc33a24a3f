INTERFACE BundleTable;
(* The bundles of the modules that "bundle" generates. *)

IMPORT Bundle;

TYPE Element = RECORD name, contents: TEXT END;

PROCEDURE New (READONLY elements: ARRAY OF Element): Bundle.T;
(* A bundle of "elements". Of several with one name, the first counts. *)

END BundleTable.
