INTERFACE MD5;
(* The MD5 digest of RFC 1321, as 32 hexadecimal digits in lower case.
   Collisions can be made at will, so prefer "SHA256". *)

IMPORT Rd;

PROCEDURE FromText (txt: TEXT): TEXT;

PROCEDURE FromFile (rd: Rd.T): TEXT;
(* Of all that is left in "rd". It is a checked runtime error if reading fails. *)

END MD5.
