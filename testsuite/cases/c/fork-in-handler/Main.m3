UNSAFE MODULE Main;
(* A signal handler forks while its thread is forking, and the heap stays usable. *)

IMPORT Fmt, IO, RTCollector;

<*EXTERNAL*> PROCEDURE fork_twice (): INTEGER;

VAR forks := fork_twice();
BEGIN
  RTCollector.Collect();
  IO.Put(Fmt.Int(forks) & " forks\n")
END Main.
