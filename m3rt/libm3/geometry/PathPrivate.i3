INTERFACE PathPrivate;
(* The representation of paths, for code that draws them. *)

IMPORT Path, Point, Word;

TYPE
  ArrayRef = REF ARRAY OF Word.T;

  Type = {Curve, Line, Move, Close};
  Ttype = BITS Word.Size FOR Type;

  PLine = UNTRACED REF LineRec;
  LineRec = RECORD ct: Ttype; p: Point.T END;
  (* Any segment but a curve. It ends at "p". *)

  PCurve = UNTRACED REF CurveRec;
  CurveRec = RECORD ct: Ttype; p, q, r: Point.T END;
  (* It has the control points "p" and "q", and ends at "r". *)

REVEAL
  Path.T = BRANDED "Path.T" OBJECT
             points                   : ArrayRef := NIL;
             start, next, current, end: ADDRESS  := NIL;
             curveCount               : CARDINAL := 0;
           END;
  (* The segments' records follow one another from "start" up to "next", and
     there is room for more up to "end". "current" is the "Move" that began the
     open subpath, or equals "next" if there is none. This memory is that of
     "points", unless "points" is NIL: then it is borrowed, and is not written. *)

TYPE Lock = UNTRACED REF Word.T;

PROCEDURE Freeze (path: Path.T): Lock;
PROCEDURE Thaw (l: Lock);
(* Use the addresses in "path" only between "Freeze" and the "Thaw" of its
   result. *)

END PathPrivate.
