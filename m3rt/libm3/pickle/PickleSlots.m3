UNSAFE MODULE PickleSlots;

IMPORT RTShape, RTType;
FROM PickleFormat IMPORT Error;

PROCEDURE Push (VAR stack: Stack; READONLY slot: Slot) =
  BEGIN
    IF stack.slots = NIL OR stack.height = NUMBER(stack.slots^) THEN
      WITH larger = NEW(REF ARRAY OF Slot, 2 * stack.height + 16) DO
        IF stack.slots # NIL THEN SUBARRAY(larger^, 0, stack.height) := stack.slots^ END;
        stack.slots := larger
      END
    END;
    stack.slots[stack.height] := slot;
    INC(stack.height)
  END Push;

PROCEDURE Pop (VAR stack: Stack): Slot =
  BEGIN
    DEC(stack.height);
    RETURN stack.slots[stack.height]
  END Pop;

PROCEDURE Reverse (VAR stack: Stack; from: CARDINAL) =
  VAR top := stack.height - 1; slot: Slot;
  BEGIN
    WHILE from < top DO
      slot := stack.slots[from];
      stack.slots[from] := stack.slots[top];
      stack.slots[top] := slot;
      INC(from);
      DEC(top)
    END
  END Reverse;

PROCEDURE Get (READONLY slot: Slot): REFANY =
  BEGIN
    RETURN LOOPHOLE(LOOPHOLE(slot.owner, ADDRESS) + slot.offset, UNTRACED REF REFANY)^
  END Get;

PROCEDURE Set (READONLY slot: Slot; value: REFANY) RAISES {Error} =
  BEGIN
    IF NOT Fits(value, slot.type) THEN RAISE Error("a reference in the pickle has the wrong type for its place") END;
    LOOPHOLE(LOOPHOLE(slot.owner, ADDRESS) + slot.offset, UNTRACED REF REFANY)^ := value
  END Set;

PROCEDURE Fits (value: REFANY; type: INTEGER): BOOLEAN =
  BEGIN
    RETURN value = NIL OR type = AnyType OR IsPseudoPointer(value) OR RTType.IsSubtype(TYPECODE(value), type)
  END Fits;

PROCEDURE Identity (ref: REFANY): INTEGER =
  BEGIN
    RETURN LOOPHOLE(ref, INTEGER)
  END Identity;

PROCEDURE IsPseudoPointer (ref: REFANY): BOOLEAN =
  BEGIN
    RETURN Identity(ref) MOD ADRSIZE(ADDRESS) # 0
  END IsPseudoPointer;

PROCEDURE OverridesFirstMethod (object: ROOT; supertype: CARDINAL): BOOLEAN =
  BEGIN
    RETURN RTShape.FirstMethod(RTType.Get(TYPECODE(object))) # RTShape.FirstMethod(RTType.Get(supertype))
  END OverridesFirstMethod;

BEGIN
END PickleSlots.
