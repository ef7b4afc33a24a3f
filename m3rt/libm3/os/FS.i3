INTERFACE FS;
(* Files and directories, by name. Each procedure raises "OSError.E" if the
   system refuses, or if a name is not "Pathname.Valid". *)

IMPORT File, OSError, Pathname, Time;

TYPE
  CreateOption = {Never, Ok, Always};
  (* The file must exist already; is created if missing; must not exist yet. *)

  AccessOption = {OnlyOwnerCanRead, ReadOnly, Default};

PROCEDURE OpenFile (p: Pathname.T; truncate: BOOLEAN := TRUE;
                    create: CreateOption := CreateOption.Ok; template: File.T := NIL;
                    access: AccessOption := AccessOption.Default): File.T RAISES {OSError.E};
(* Open "p" for reading and writing at its beginning, after emptying it if
   "truncate" is set. A new file gets the permissions of "template" or, if that
   is NIL, those that "access" names, in either case less any that the user's
   defaults withhold. The handle's subtype tells the kind of file. *)

PROCEDURE OpenFileReadonly (p: Pathname.T): File.T RAISES {OSError.E};
(* Open "p" for reading. Neither procedure opens a directory. *)

PROCEDURE DeleteFile (p: Pathname.T) RAISES {OSError.E};
(* Remove the name "p", which must not be a directory's. *)

PROCEDURE Rename (p0, p1: Pathname.T) RAISES {OSError.E};
(* Move the file or directory "p0" to "p1" on the same device, replacing any
   file that is there. *)

PROCEDURE Status (p: Pathname.T): File.Status RAISES {OSError.E};
(* Describe what "p" leads to, following symbolic links. *)

PROCEDURE SetModificationTime (p: Pathname.T; READONLY t: Time.T) RAISES {OSError.E};

PROCEDURE GetAbsolutePathname (p: Pathname.T): Pathname.T RAISES {OSError.E};
(* A name for the existing "p" that starts at the root, and is free of symbolic
   links, "Pathname.Parent" and "Pathname.Current". *)

VAR (*CONST*) DirectoryFileType: File.Type; (* the atom "Directory" *)

PROCEDURE CreateDirectory (p: Pathname.T) RAISES {OSError.E};
(* Its parent must exist. *)

PROCEDURE DeleteDirectory (p: Pathname.T) RAISES {OSError.E};
(* It must be empty. *)

PROCEDURE Iterate (p: Pathname.T): Iterator RAISES {OSError.E};
(* Start listing the directory "p", in no particular order and without
   "Pathname.Parent" and "Pathname.Current". An entry that comes or goes
   meanwhile may or may not be listed. *)

TYPE
  Iterator <: PublicIterator;
  PublicIterator = OBJECT METHODS
    next (VAR (*OUT*) name: TEXT): BOOLEAN;
    (* Set "name" to the next entry's, or return FALSE if none is left. *)

    nextWithStatus (VAR (*OUT*) name: TEXT; VAR (*OUT*) stat: File.Status): BOOLEAN
      RAISES {OSError.E};
    (* Likewise, and describe the entry as "Status" would. After an exception,
       the listing goes on with the following entry. *)

    close ();
    (* Release the iterator. Advancing it after that is a checked runtime error. *)
  END;

END FS.
