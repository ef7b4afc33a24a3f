(* The supertypes that a scope knows must be known there to be ordered, even if they are in the whole program. *)
MODULE Main;
IMPORT Pipe;
REVEAL Pipe.T <: ROOT; Pipe.T <: Pipe.Wide; (* ERROR? unordered-supertypes *)
REVEAL Pipe.T <: Pipe.Deep; (* ERROR? unordered-supertypes *)
BEGIN
END Main.
