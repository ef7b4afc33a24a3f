MODULE Filter;

TYPE Stage = T OBJECT next: T; level := 0 END;

PROCEDURE Offset (amount: INTEGER; next: T): T =
  BEGIN
    RETURN NEW(Stage, next := next, level := amount, put := PutOffset)
  END Offset;

PROCEDURE PutOffset (stage: Stage; sample: INTEGER) =
  BEGIN
    stage.next.put(sample + stage.level)
  END PutOffset;

PROCEDURE Limit (most: INTEGER; next: T): T =
  BEGIN
    RETURN NEW(Stage, next := next, level := most, put := PutLimited)
  END Limit;

PROCEDURE PutLimited (stage: Stage; sample: INTEGER) =
  BEGIN
    stage.next.put(MIN(sample, stage.level))
  END PutLimited;

PROCEDURE Smooth (next: T): T =
  BEGIN
    RETURN NEW(Stage, next := next, put := PutSmoothed)
  END Smooth;

PROCEDURE PutSmoothed (stage: Stage; sample: INTEGER) =
  VAR mean := (sample + stage.level) DIV 2;
  BEGIN
    stage.level := sample;
    stage.next.put(mean)
  END PutSmoothed;

BEGIN
END Filter.
