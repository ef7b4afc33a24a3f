UNSAFE INTERFACE PickleSlots;
(* The fields and elements whose references are still to be written or read.
   Keeping them on a stack in the heap spares the thread's own. *)

FROM PickleFormat IMPORT Error;

TYPE
  Slot = RECORD
           owner : REFANY;
           offset: CARDINAL; (* in bytes *)
           type  : INTEGER;  (* the typecode that it was declared with, or "AnyType" *)

           tag      : INTEGER  := NoTag; (* if it is a union, its variant; "type" is then the cell's *)
           ownerCell: CARDINAL := 0;     (* for a reader, the number of "owner" if that is a cell *)
         END;
  Stack = RECORD slots: REF ARRAY OF Slot := NIL; height: CARDINAL := 0 END;

CONST
  AnyType = -1;
  NoTag = -1;

PROCEDURE Push (VAR stack: Stack; READONLY slot: Slot);
PROCEDURE Pop (VAR stack: Stack): Slot;
PROCEDURE Reverse (VAR stack: Stack; from: CARDINAL);
(* Turn over all but the lowest "from" slots, so that they pop as they were
   pushed. *)

PROCEDURE Get (READONLY slot: Slot): REFANY;
PROCEDURE Set (READONLY slot: Slot; value: REFANY) RAISES {Error};
(* Raise "Error" if "value" is not of the slot's type. *)

PROCEDURE Fits (value: REFANY; type: INTEGER): BOOLEAN;
(* Whether "value" may stand where the declared type is "type", or "AnyType". *)

PROCEDURE Identity (ref: REFANY): INTEGER;
(* A number that no other live reference has. The collector moves nothing. *)

PROCEDURE IsPseudoPointer (ref: REFANY): BOOLEAN;
(* Whether unsafe code made "ref" of bits that are no object's address. *)

PROCEDURE OverridesFirstMethod (object: ROOT; supertype: CARDINAL): BOOLEAN;
(* Whether "object" has another procedure for its first method than the type
   with this typecode has. *)

END PickleSlots.
