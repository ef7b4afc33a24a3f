INTERFACE Compiler;
(* What the compiler knows about the target and the place of a call. But
   for "ThisException", a direct call of one of these procedures is a
   constant; called through a variable, it describes its own body. *)

TYPE
  OS = {POSIX, WIN32};
  ENDIAN = {LITTLE, BIG};

CONST
  ThisOS = OS.POSIX;
  ThisOS_String = "POSIX";
  ThisEndian = VAL(ORD(IsBigEndian()), ENDIAN);
  ThisEndian_String = ARRAY ENDIAN OF TEXT{"LITTLE", "BIG"}[ThisEndian];

PROCEDURE IsBigEndian (): BOOLEAN;
(* Whether the target puts a number's most significant byte first. *)

PROCEDURE ThisFile (): TEXT;
(* The name of the source file. *)

PROCEDURE ThisPath (): TEXT;
(* Its name as the build knows it. *)

PROCEDURE ThisLine (): CARDINAL;

PROCEDURE ThisException (): ADDRESS;
(* For a handler: the "RT0.ActivationPtr" of the exception that this thread
   raised last. The thread's next RAISE overwrites it. *)

END Compiler.
