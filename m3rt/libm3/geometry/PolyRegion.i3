INTERFACE PolyRegion;
(* A region that is cheap to add to, for gathering many small pieces. A "T" is
   changed in place: start it as "Empty", and do not copy it afterwards. *)

IMPORT Point, Rect, Region;

TYPE
  T = RECORD
        r: Rect.T; (* the least rectangle that covers it *)
        p: Private;
      END;
  Private <: REFANY;

CONST Empty = T{Rect.Empty, NIL};

PROCEDURE JoinRect (VAR pr: T; READONLY rect: Rect.T);
PROCEDURE JoinRgn (VAR pr: T; READONLY rgn: Region.T);
(* Add the points to "pr". *)

PROCEDURE ToRegion (READONLY pr: T): Region.T;
(* All the points of "pr". *)

PROCEDURE Meet (READONLY pr: T; READONLY rgn: Region.T): Region.T;
PROCEDURE Complement (READONLY pr: T; READONLY rgn: Region.T): Region.T;
(* The points of "rgn" that are in "pr", and for "Complement" that are not. *)

PROCEDURE OverlapRect (READONLY pr: T; READONLY rect: Rect.T): BOOLEAN;
(* Whether they share a point. *)

PROCEDURE Factor (READONLY t: Region.T; READONLY r: Rect.T; READONLY delta: Point.T;
                  VAR rl: REF ARRAY OF Rect.T): CARDINAL;
(* Split the part of "t" within "r" into rectangles, and return how many. They
   go at the start of "rl", which is replaced if it is NIL or too short. Moving
   them one by one by "delta" never covers one still to be moved. *)

END PolyRegion.
