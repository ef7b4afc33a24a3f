GENERIC INTERFACE Box (Elem);
(* The instances share a brand, but a program that imports the library need not use both. *)

TYPE T = BRANDED "box" REF Elem.T; (* WARNING duplicate-brand *)

END Box.
