UNSAFE MODULE Main;
(* The collector cannot tell where this thread's frames are, and must not guess. *)

IMPORT RTCollector;

<*EXTERNAL*> PROCEDURE on_another_stack (body: PROCEDURE ());

BEGIN
  on_another_stack(RTCollector.Collect)
END Main.
