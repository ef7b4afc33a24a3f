INTERFACE RTMisc;
(* Raw memory. Nothing checks the addresses. *)

PROCEDURE Copy (src, dest: ADDRESS; len: INTEGER);
(* Copy "len" bytes; the two ranges may overlap. *)

PROCEDURE Zero (dest: ADDRESS; len: INTEGER);

PROCEDURE Align (a: ADDRESS; y: INTEGER): ADDRESS;
PROCEDURE Upper (x, y: INTEGER): INTEGER;
(* The first multiple of the positive "y" that is not below the first
   argument. *)

END RTMisc.
