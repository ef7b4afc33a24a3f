(* A generic may have no formals, formals named like other interfaces, an unsafe instance, or be the main module. *)
MODULE Main = Driver(Right, Left, Left) END Main.
