UNSAFE MODULE Compiler;
(* The compiler folds the calls of "Compiler" below, so they do not recurse. *)

IMPORT Compiler, RTRaised;

PROCEDURE IsBigEndian (): BOOLEAN = BEGIN RETURN Compiler.IsBigEndian() END IsBigEndian;
PROCEDURE ThisFile (): TEXT = BEGIN RETURN Compiler.ThisFile() END ThisFile;
PROCEDURE ThisPath (): TEXT = BEGIN RETURN Compiler.ThisPath() END ThisPath;
PROCEDURE ThisLine (): CARDINAL = BEGIN RETURN Compiler.ThisLine() END ThisLine;
PROCEDURE ThisException (): ADDRESS = BEGIN RETURN ADR(RTRaised.Mine().activation) END ThisException;

BEGIN
END Compiler.
