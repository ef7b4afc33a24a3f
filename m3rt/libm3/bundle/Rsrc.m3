MODULE Rsrc;

IMPORT Bundle, Env, FileRd, OSError, Pathname, Rd, RefList, Text, TextRd, Thread;

PROCEDURE Open (name: TEXT; path: Path): Rd.T RAISES {NotFound} =
  VAR found := Find(name, path);
  BEGIN
    IF ISTYPE(found, TEXT) THEN RETURN TextRd.New(found) ELSE RETURN found END
  END Open;

PROCEDURE Get (name: TEXT; path: Path): TEXT RAISES {NotFound, Rd.Failure, Thread.Alerted} =
  VAR found := Find(name, path);
  BEGIN
    IF ISTYPE(found, TEXT) THEN RETURN found END;
    TRY RETURN Rd.GetText(found, LAST(CARDINAL)) FINALLY Rd.Close(found) END
  END Get;

(* The text of a bundled resource, or a reader on a file. *)
PROCEDURE Find (name: TEXT; path: Path): REFANY RAISES {NotFound} =
  VAR found: REFANY := NIL;
  BEGIN
    IF Pathname.Absolute(name) THEN
      found := OpenFile(name)
    ELSE
      WHILE found = NIL AND path # NIL DO
        TYPECASE path.head OF
        | Pathname.T (directory) => found := OpenFile(Pathname.Join(directory, name, NIL))
        | Bundle.T (bundle) => found := Bundle.Get(bundle, name)
        END;
        path := path.tail
      END
    END;
    IF found = NIL THEN RAISE NotFound END;
    RETURN found
  END Find;

PROCEDURE OpenFile (name: Pathname.T): Rd.T =
  BEGIN
    TRY RETURN FileRd.Open(name) EXCEPT OSError.E => RETURN NIL END
  END OpenFile;

PROCEDURE BuildPath (a1, a2, a3, a4: REFANY := NIL): Path =
  BEGIN
    RETURN Prepend(a1, Prepend(a2, Prepend(a3, Prepend(a4, NIL))))
  END BuildPath;

PROCEDURE Prepend (element: REFANY; path: Path): Path =
  BEGIN
    TYPECASE element OF
    | NULL => RETURN path
    | Bundle.T => RETURN RefList.Cons(element, path)
    | TEXT (directory) =>
        IF Text.FindChar(directory, '$') = 0 THEN directory := Env.Get(Text.Sub(directory, 1)) END;
        IF directory = NIL THEN RETURN path END;
        <* ASSERT Pathname.Valid(directory) *>
        RETURN RefList.Cons(directory, path)
    END
  END Prepend;

BEGIN
END Rsrc.
