MODULE Visit;

PROCEDURE Less (READONLY a, b: T): BOOLEAN =
  BEGIN
    RETURN a.cost < b.cost
  END Less;

BEGIN
END Visit.
