INTERFACE Specimen;
(* A value to pickle, and a test of the copy that a later release reads. Once a
   specimen is stored, its "make" and the types that it uses must not change. *)

TYPE
  Maker = PROCEDURE (): REFANY;
  Checker = PROCEDURE (copy: REFANY); (* fails an assertion if "copy" is amiss *)
  T = REF RECORD make: Maker; check: Checker; crosses: BOOLEAN END;

PROCEDURE Register (name: TEXT; make: Maker; check: Checker; crosses := TRUE);
(* Unless it "crosses", a reader with another word size must refuse it. *)

PROCEDURE Named (name: TEXT): T;

PROCEDURE Names (): REF ARRAY OF TEXT;
(* In alphabetical order. *)

END Specimen.
