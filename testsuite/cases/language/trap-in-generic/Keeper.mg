GENERIC MODULE Keeper();
PROCEDURE Keep(n: INTEGER) =
  BEGIN
    kept := n (* TRAP value out of range: 4 is not in [1 .. 3] *)
  END Keep;
BEGIN
END Keeper.
