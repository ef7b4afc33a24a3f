(* Each part of each kind of pathname. *)
MODULE Main;

IMPORT IO, Pathname, RuntimeError, Text, TextSeq;

<*FATAL Pathname.Invalid*>

CONST
  Names = ARRAY OF TEXT{"", "/", "a", "/a.b", "a/", "a.b/c", "a//b.c.d", "/x/.rc", "../a.", "//"};

PROCEDURE Describe (pn: Pathname.T) =
  VAR arcs := Pathname.Decompose(pn);
  BEGIN
    <*ASSERT Text.Equal(Pathname.Compose(arcs), pn)*>
    <*ASSERT Pathname.Absolute(pn) = (arcs.getlo() # NIL)*>
    IO.Put("[" & pn & "] prefix [" & Pathname.Prefix(pn) & "] last [" & Pathname.Last(pn)
             & "] base [" & Pathname.Base(pn) & "] ext [" & Pathname.LastExt(pn) & "] replaced ["
             & Pathname.ReplaceExt(pn, "o") & "] joined [" & Pathname.Join(pn, "z") & "] arcs ");
    IO.PutInt(arcs.size() - 1);
    IO.Put("\n")
  END Describe;

PROCEDURE Refuses (READONLY parts: ARRAY OF TEXT) =
  BEGIN
    TRY
      EVAL Pathname.Compose(NEW(TextSeq.T).fromArray(parts))
    EXCEPT
    | Pathname.Invalid => IO.Put("invalid arcs\n")
    END
  END Refuses;

BEGIN
  FOR i := 0 TO LAST(Names) DO Describe(Names[i]) END;
  IO.Put(Pathname.Join(NIL, "/a", "b") & " " & Pathname.Join(Pathname.Parent, Pathname.Current)
           & " " & Pathname.LastBase("x.y/a.b.c") & "\n");
  Refuses(ARRAY OF TEXT{});
  Refuses(ARRAY OF TEXT{"root"});
  Refuses(ARRAY OF TEXT{NIL, "a/b"});
  Refuses(ARRAY OF TEXT{"/", NIL});
  TRY EVAL Pathname.Decompose("a\000b") EXCEPT Pathname.Invalid => IO.Put("invalid name\n") END;
  TRY EVAL Pathname.Join("a", "/b") EXCEPT RuntimeError.E => IO.Put("absolute base\n") END;
  TRY EVAL Pathname.LastBase("/") EXCEPT RuntimeError.E => IO.Put("no last arc\n") END
END Main.
