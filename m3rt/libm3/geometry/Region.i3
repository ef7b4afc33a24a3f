INTERFACE Region;
(* Any set of points. Regions are values: no procedure changes one. *)

IMPORT Axis, Point, Rect;

TYPE
  T = RECORD
        r: Rect.T;         (* the least rectangle that covers it *)
        p: P       := NIL; (* NIL if it is that whole rectangle *)
      END;
  P <: REFANY;

CONST
  Empty = T{Rect.Empty, NIL};
  Full = T{Rect.Full, NIL};

PROCEDURE FromPoint (READONLY p: Point.T): T;
PROCEDURE FromRect (READONLY r: Rect.T): T;
PROCEDURE FromRects (READONLY ra: ARRAY OF Rect.T): T;
(* The points that are given. Rectangles may overlap. *)

PROCEDURE ToRects (READONLY rg: T): REF ARRAY OF Rect.T;
(* Split "rg" into rectangles, none of them empty, from north to south and then
   from west to east. *)

PROCEDURE BoundingBox (READONLY rg: T): Rect.T;
(* "rg.r". *)

PROCEDURE MaxSubset (READONLY r: Rect.T; READONLY rg: T): Rect.T;
(* "r", grown within "rg" until no edge can move further out. It is empty if
   "rg" does not cover "r". *)

(* Moving and reshaping. An edge at the limit of the plane, as those of "Full"
   are, stays there. *)

PROCEDURE Add (READONLY rg: T; READONLY p: Point.T): T;
PROCEDURE Sub (READONLY rg: T; READONLY p: Point.T): T;
PROCEDURE AddHV (READONLY rg: T; dh, dv: INTEGER): T;
(* Translate "rg" by the given amounts; "Sub" by their negation. *)

PROCEDURE Flip (READONLY rg: T; hor, ver: BOOLEAN): T;
(* Negate the "h" of every point if "hor", and its "v" if "ver". *)

PROCEDURE Inset (READONLY rg: T; n: INTEGER): T;
(* Take a border "n" points deep off "rg", diagonals included. A negative "n"
   adds one. *)

PROCEDURE PlaceAxis (READONLY rg: T; n: INTEGER; hv: Axis.T): T;
(* The points from which a run of "ABS(n)" points along "hv" lies within "rg",
   or, if "n" is negative, touches it. It is "rg" if "n" is 0. *)

PROCEDURE Place (READONLY rg: T; h, v: INTEGER): T;
(* "PlaceAxis" by "h" across, then by "v" down. *)

(* The operations of sets. *)

PROCEDURE Join (READONLY rg, rgP: T): T;
PROCEDURE JoinRect (READONLY r: Rect.T; READONLY rg: T): T;
PROCEDURE JoinRegions (READONLY rg: REF ARRAY OF T): T;
(* The union. *)

PROCEDURE Meet (READONLY rg, rgP: T): T;
PROCEDURE MeetRect (READONLY r: Rect.T; READONLY rg: T): T;
(* The intersection. *)

PROCEDURE Difference (READONLY rg, rgP: T): T;
PROCEDURE SymmetricDifference (READONLY rg, rgP: T): T;
(* The points in "rg" alone, or in either one alone. *)

PROCEDURE IsEmpty (READONLY rg: T): BOOLEAN;
PROCEDURE IsRect (READONLY rg: T): BOOLEAN;
PROCEDURE Member (READONLY p: Point.T; READONLY rg: T): BOOLEAN;
PROCEDURE Equal (READONLY rg, rgP: T): BOOLEAN;
(* Regions must be compared with "Equal", not with "=". *)

PROCEDURE Subset (READONLY rg, rgP: T): BOOLEAN;
PROCEDURE SubsetRect (READONLY r: Rect.T; READONLY rg: T): BOOLEAN;
(* Whether the second covers the first. *)

PROCEDURE Overlap (READONLY rg, rgP: T): BOOLEAN;
PROCEDURE OverlapRect (READONLY r: Rect.T; READONLY rg: T): BOOLEAN;
(* Whether they share a point. *)

END Region.
