(* A method's value is a top-level procedure that takes the object first and is covered by the method's signature. *)
MODULE Main;
EXCEPTION Jam;
TYPE Other = OBJECT n: INTEGER END;
PROCEDURE Fits(r: REFANY; k: INTEGER): INTEGER = BEGIN RETURN k END Fits;
PROCEDURE Bare(): INTEGER = BEGIN RETURN 0 END Bare;
PROCEDURE Foreign(o: Other): INTEGER = BEGIN RETURN 0 END Foreign;
PROCEDURE Viewed(READONLY r: ROOT): INTEGER = BEGIN RETURN 0 END Viewed;
PROCEDURE Raising(r: ROOT): INTEGER RAISES {Jam} = BEGIN RAISE Jam END Raising;
VAR varying := Fits;
TYPE
  Fine = OBJECT METHODS m(n := 1): INTEGER RAISES {Jam} := Fits END;
  NoSelf = OBJECT METHODS m(): INTEGER := Bare END; (* ERROR method-mismatch *)
  WrongSelf = OBJECT METHODS m(): INTEGER := Foreign END; (* ERROR method-mismatch *)
  WrongMode = OBJECT METHODS m(): INTEGER := Viewed END; (* ERROR method-mismatch *)
  Raises = OBJECT METHODS m(): INTEGER := Raising END; (* ERROR method-mismatch *)
  Fewer = OBJECT METHODS m(): INTEGER := Fits END; (* ERROR method-mismatch *)
  Narrower = OBJECT METHODS m(n: CARDINAL): INTEGER := Fits END; (* ERROR method-mismatch *)
  Proper = OBJECT METHODS m(n: INTEGER) := Fits END; (* ERROR method-mismatch *)
  Untraced = UNTRACED ROOT OBJECT METHODS m(n: INTEGER): INTEGER := Fits END; (* ERROR method-mismatch *)
  Number = OBJECT METHODS m() := 1 END; (* ERROR wrong-type *)
  Variable = OBJECT METHODS m(n: INTEGER): INTEGER := varying END; (* ERROR not-constant *)
  OfField = Other OBJECT OVERRIDES n := Foreign END; (* ERROR wrong-kind *)
  Masked = Fine OBJECT m: INTEGER END OBJECT OVERRIDES m := Fits END; (* ERROR wrong-kind *)
PROCEDURE Host() =
  PROCEDURE Local(r: ROOT) = BEGIN END Local;
  TYPE Inner = OBJECT METHODS m() := Local END; (* ERROR not-constant *)
  BEGIN END Host;
BEGIN
END Main.
