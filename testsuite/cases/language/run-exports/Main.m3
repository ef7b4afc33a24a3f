(* Several modules share one interface, and one module serves several, the main module included. *)
MODULE Main EXPORTS Main, Hooks;
IMPORT IO, Fmt, Store, Stats;
PROCEDURE Changed(n: INTEGER) = BEGIN INC(changes, n) END Changed;
VAR get: PROCEDURE (): INTEGER := Store.Get;
BEGIN
  Store.Put(4); Store.Put(5);
  IO.Put(Fmt.F("%s %s %s %s %s\n", Fmt.Int(get()), Fmt.Int(Stats.Puts()), Fmt.Int(changes), Fmt.Bool(get = Store.Own()), Fmt.Int(Store.started)))
END Main.
