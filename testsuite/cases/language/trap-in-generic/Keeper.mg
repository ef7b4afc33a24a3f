GENERIC MODULE Keeper();
PROCEDURE Keep(n: INTEGER) =
  BEGIN
    kept := n (* TRAP *)
  END Keep;
BEGIN
END Keeper.
