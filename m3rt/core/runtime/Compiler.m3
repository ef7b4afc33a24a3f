MODULE Compiler;
(* The compiler folds the calls below, so they do not recurse. *)

IMPORT Compiler;

PROCEDURE IsBigEndian (): BOOLEAN = BEGIN RETURN Compiler.IsBigEndian() END IsBigEndian;
PROCEDURE ThisFile (): TEXT = BEGIN RETURN Compiler.ThisFile() END ThisFile;
PROCEDURE ThisPath (): TEXT = BEGIN RETURN Compiler.ThisPath() END ThisPath;
PROCEDURE ThisLine (): CARDINAL = BEGIN RETURN Compiler.ThisLine() END ThisLine;

BEGIN
END Compiler.
