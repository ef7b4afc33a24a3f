INTERFACE Pathname;
(* Taking file names apart and putting them together, without touching the file
   system. A pathname is a root, if it is absolute, followed by "arcs". On
   POSIX the root is "/", a "/" separates the arcs, and an arc may be empty.

   The "extension" of an arc is what follows its last ".". Its "base" is what
   precedes that ".", or the whole arc if the extension is empty. *)

IMPORT TextSeq;

TYPE
  T = TEXT;
  Arcs = TextSeq.T; (* the root, or NIL for a relative name; then the arcs *)

EXCEPTION Invalid;

VAR (*CONST*) Parent, Current: TEXT;
(* The arcs that lead one directory up and nowhere: ".." and "." on POSIX. *)

PROCEDURE Valid (pn: T): BOOLEAN;
(* Whether the system can take "pn" as a name: on POSIX, if it has no '\000'. *)

PROCEDURE Absolute (pn: T): BOOLEAN;

PROCEDURE Decompose (pn: T): Arcs RAISES {Invalid};
(* The parts of "pn" just as they are written, if it is valid. The empty
   pathname has one arc, which is empty. *)

PROCEDURE Compose (a: Arcs): T RAISES {Invalid};
(* The inverse of "Decompose". "Invalid" means that "a" is NIL or empty, or
   that some element is not a proper root or arc. *)

PROCEDURE Prefix (pn: T): T;
(* All before the last arc: "a" for "a/b", "/" for "/a" and "/", "" for "a". *)

PROCEDURE Last (pn: T): T;
(* The last arc, or "" if there is none. *)

PROCEDURE Base (pn: T): T;
(* "pn" with its last arc cut down to the base. *)

PROCEDURE LastBase (pn: T): T;
(* The base of the last arc. It is a checked runtime error if there is none. *)

PROCEDURE LastExt (pn: T): TEXT;
(* The extension of the last arc, or "". *)

PROCEDURE ReplaceExt (pn: T; ext: TEXT): T;
(* "Base(pn)", a "." and "ext"; but "pn" itself if its last arc is empty. *)

PROCEDURE Join (pn, base: T; ext: TEXT := NIL): T;
(* The name of "base" within the directory "pn", with "." and "ext" added unless
   "ext" is NIL. "pn" may be NIL or empty; otherwise it is a checked runtime
   error if "base" is absolute. *)

END Pathname.
