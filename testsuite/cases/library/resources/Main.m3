MODULE Main;

IMPORT Bundle, BundleTable, Fmt, FS, IO, OSError, Rd, RefList, Rsrc, RuntimeError, Thread;
FROM BundleTable IMPORT Element;

<* FATAL OSError.E, Rd.EndOfFile, Rd.Failure, Thread.Alerted *>

PROCEDURE Show (name: TEXT; path: Rsrc.Path) =
  BEGIN
    TRY
      IO.Put(Rd.GetLine(Rsrc.Open(name, path)) & ", " & Rsrc.Get(name, path))
    EXCEPT
    | Rsrc.NotFound => IO.Put("not found\n")
    END
  END Show;

VAR
  bundle := BundleTable.New(ARRAY OF Element{Element{"both.txt", "bundled\n"}, Element{"only.txt", "only bundled\n"}});
  names := Bundle.EltNames(bundle);
  path := Rsrc.BuildPath("$RESOURCES_UNSET", "$RESOURCES", NIL, bundle);
BEGIN
  IO.Put(names[0] & " " & names[1] & " " & Fmt.Bool(Bundle.Get(bundle, "absent") = NIL) & "\n");
  IO.Put(Fmt.Int(RefList.Length(path)) & " places\n");
  Show("both.txt", path);
  Show("only.txt", path);
  Show("both.txt", Rsrc.BuildPath(bundle, "files"));
  Show(FS.GetAbsolutePathname("files/both.txt"), NIL);
  Show("absent", path);
  Show("both.txt", NIL);
  TRY EVAL Rsrc.BuildPath(NEW(REF INTEGER)) EXCEPT RuntimeError.E => IO.Put("not a place\n") END
END Main.
