(* An actual must supply what the body uses, be safe for a safe instance, and is known only by its formal's name. *)
MODULE Main;
IMPORT Fine, Opened, Risky; (* WARNING unused-name *)
BEGIN
END Main.
