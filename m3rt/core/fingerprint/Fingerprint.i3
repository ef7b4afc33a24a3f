INTERFACE Fingerprint;
(* Rabin's 64-bit checksums. Two different texts of "n" characters in all have
   the same fingerprint with a probability of about "n / 2^58", unless someone
   built them to collide: this is no cryptographic hash. Fingerprints are the
   same on every target and in every run. Those of texts of CHARs are CM3's too,
   but those of pairs are not. *)

CONST Brand = "Fingerprint";

TYPE T = RECORD byte: ARRAY [0 .. 7] OF BITS 8 FOR [0 .. 255] END;

CONST Zero = T{ARRAY [0 .. 7] OF BITS 8 FOR [0 .. 255]{0, ..}};

VAR OfEmpty: T;
(* "FromText("")". Treat it as a constant. *)

PROCEDURE FromText (txt: TEXT): T;

PROCEDURE FromChars (READONLY buff: ARRAY OF CHAR; READONLY fp: T): T;
(* Extend the text whose fingerprint is "fp" by "buff". A long input can so be
   taken piece by piece, starting from "OfEmpty". *)

PROCEDURE Combine (READONLY fp1, fp2: T): T;
(* The fingerprint of a pair; order and nesting both matter. Use this for
   trees. To feed one fingerprint's bytes into another invites collisions. *)

PROCEDURE Equal (READONLY fp1, fp2: T): BOOLEAN;
PROCEDURE Hash (READONLY fp: T): INTEGER;

END Fingerprint.
