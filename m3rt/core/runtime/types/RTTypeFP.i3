INTERFACE RTTypeFP;
(* A type's fingerprint is a checksum of its structure. Unlike its typecode,
   it is the same in every program and on every target. *)

IMPORT Fingerprint;
FROM RTType IMPORT Typecode;

PROCEDURE ToFingerprint (tc: Typecode): Fingerprint.T;
(* It is a checked runtime error if no type has that code. *)

PROCEDURE FromFingerprint (READONLY fp: Fingerprint.T): Typecode;
(* "RTType.NoSuchType" if no type of this program has that fingerprint. *)

END RTTypeFP.
