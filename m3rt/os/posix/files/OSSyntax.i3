INTERFACE OSSyntax;
(* Private to the library: the separators that "OSConfig" publishes, for use
   without linking its procedures. *)

CONST
  ArcSep = '/';
  PathSep = ':';
  LineSep = "\n";

END OSSyntax.
