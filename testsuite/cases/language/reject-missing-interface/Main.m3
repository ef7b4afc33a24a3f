(* Every imported interface exists, and one that does not draws a single error. *)
MODULE Main;
IMPORT IO;
IMPORT Nowhere; (* ERROR missing-interface *)
FROM Neither IMPORT Thing; (* ERROR missing-interface *)
VAR t: Nowhere.T := Thing;
BEGIN
  IO.Put(Nowhere.Show(t))
END Main.
