INTERFACE RegionBands;
(* The algorithms that walk the bands of "RegionRep". *)

IMPORT Point, Rect, Region;

TYPE Operation = {Union, Intersection, Difference, SymmetricDifference};

PROCEDURE Combine (READONLY a, b: Region.T; operation: Operation): Region.T;
PROCEDURE ToRects (READONLY rg: Region.T; READONLY motion: Point.T): REF ARRAY OF Rect.T;
(* The rectangles of "rg", band by band. Along an axis where "motion" is
   positive they descend, and otherwise they ascend. *)

END RegionBands.
