INTERFACE SHA256;
(* The SHA-256 digest of FIPS 180-4, as 64 hexadecimal digits in lower case. *)

IMPORT Rd;

PROCEDURE FromText (txt: TEXT): TEXT;

PROCEDURE FromFile (rd: Rd.T): TEXT;
(* Of all that is left in "rd". It is a checked runtime error if reading fails. *)

END SHA256.
