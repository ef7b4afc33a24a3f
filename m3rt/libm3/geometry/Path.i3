INTERFACE Path;
(* Outlines made of straight lines and cubic Bezier curves.

   A path is a sequence of subpaths, each a chain of segments. The last subpath
   is open from its "MoveTo" until it is closed, and where it ends so far is
   the current point. To need a current point when there is none is a checked
   runtime error. Paths do no locking. *)

IMPORT Point, Rect;

TYPE T <: ROOT; (* "NEW(T)" is an empty path *)

EXCEPTION Malformed; (* only a path that was changed through "PathPrivate" can be *)

PROCEDURE Reset (path: T);
(* Make "path" empty. *)

PROCEDURE MoveTo (path: T; READONLY p: Point.T);
(* Begin a subpath at "p". *)

PROCEDURE LineTo (path: T; READONLY p: Point.T);
PROCEDURE CurveTo (path: T; READONLY q, r, s: Point.T);
(* Add a line from the current point to "p", or a curve from it to "s" with the
   control points "q" and "r". *)

PROCEDURE Close (path: T);
(* Add a line from the current point to the start of its subpath, and close
   that. *)

PROCEDURE IsEmpty (p: T): BOOLEAN;
PROCEDURE IsClosed (p: T): BOOLEAN;
(* Whether "p" has no segment, and whether it has no current point. *)

PROCEDURE CurrentPoint (p: T): Point.T;

TYPE
  MapObject = OBJECT
              METHODS
                move  (READONLY pt: Point.T);
                line  (READONLY pt1, pt2: Point.T);
                close (READONLY pt1, pt2: Point.T);
                curve (READONLY pt1, pt2, pt3, pt4: Point.T);
              END;

PROCEDURE Map (path: T; map: MapObject) RAISES {Malformed};
(* For each segment in order, call the method that is named after the procedure
   that added it. All but "move" get the segment's start first. *)

PROCEDURE BoundingBox (p: T): Rect.T RAISES {Malformed};
(* The least rectangle that holds the ends and control points of the segments,
   and hence the whole path. *)

PROCEDURE Copy (p: T): T;
PROCEDURE Translate (p: T; READONLY delta: Point.T): T RAISES {Malformed};
PROCEDURE Flatten (p: T): T RAISES {Malformed};
(* A new path: the same as "p"; moved by "delta"; or with each curve replaced
   by lines that stay within a point of it. *)

END Path.
