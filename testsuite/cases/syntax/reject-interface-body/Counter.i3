INTERFACE Counter;
PROCEDURE Step() = (* ERROR misplaced-body *)
  BEGIN
  END Step;
PROCEDURE Reset();
END Counter.
