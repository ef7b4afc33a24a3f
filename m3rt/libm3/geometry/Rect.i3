INTERFACE Rect;
(* A rectangle holds the points with "west <= h < east" and
   "north <= v < south". The only one that may hold none is "Empty": procedures
   expect that, and return "Empty" for every empty result. *)

IMPORT Axis, Interval, Point;

TYPE
  T = RECORD west, east, north, south: INTEGER END;
  Edge = {W, E, N, S};
  Vertex = {NW, NE, SW, SE};
  Partition = ARRAY [0 .. 4] OF T;

CONST
  Empty = T{0, 0, 0, 0};
  Full = T{FIRST(INTEGER), LAST(INTEGER), FIRST(INTEGER), LAST(INTEGER)};

(* Making rectangles. *)

PROCEDURE FromEdges (w, e, n, s: INTEGER): T;
PROCEDURE FromAbsEdges (h1, h2, v1, v2: INTEGER): T;
PROCEDURE FromCorners (READONLY p, q: Point.T): T;
(* The last two take opposite edges, or opposite corners, in either order. *)

PROCEDURE FromCorner (READONLY p: Point.T; hor, ver: CARDINAL): T;
PROCEDURE FromSize (hor, ver: CARDINAL): T;
(* "hor" wide and "ver" high, with its northwest corner at "p" or the
   origin. *)

PROCEDURE FromPoint (READONLY p: Point.T): T;
(* It holds just "p". *)

PROCEDURE FromIntervals (READONLY hor, ver: Interval.T): T;
PROCEDURE FromAxes (axis: Axis.T; READONLY n, m: Interval.T): T;
(* "n" is its extent along "axis", and "m" along the other. *)

PROCEDURE Center (READONLY r: T; READONLY p: Point.T): T;
(* "r", moved so that its "Middle" is "p". *)

(* Measuring them. *)

PROCEDURE NorthWest (READONLY r: T): Point.T;
PROCEDURE NorthEast (READONLY r: T): Point.T;
PROCEDURE SouthWest (READONLY r: T): Point.T;
PROCEDURE SouthEast (READONLY r: T): Point.T;
PROCEDURE GetVertex (v: Vertex; READONLY r: T): Point.T;
(* Where two edges cross. Only the northwest corner is a member of "r". *)

PROCEDURE HorSize (READONLY r: T): CARDINAL;
PROCEDURE VerSize (READONLY r: T): CARDINAL;
PROCEDURE Size (a: Axis.T; READONLY r: T): CARDINAL;
PROCEDURE DiagSizeSquare (READONLY r: T): CARDINAL;
(* The width, the height, the extent along "a", and the diagonal squared. *)

PROCEDURE Middle (READONLY r: T): Point.T;
(* The center, rounded towards the northwest. *)

PROCEDURE PickEdge (READONLY r: T; READONLY p: Point.T): Edge;
PROCEDURE PickVertex (READONLY r: T; READONLY p: Point.T): Vertex;
(* An edge, or a corner, that is nearest to "p". *)

PROCEDURE Project (READONLY r: T; READONLY p: Point.T): Point.T;
PROCEDURE Mod (READONLY p: Point.T; READONLY r: T): Point.T;
(* The member of "r" that is nearest to "p", or for "Mod" the one that matches
   "p" when copies of "r" tile the plane. An empty "r" is a checked runtime
   error. *)

PROCEDURE GlobToLoc (READONLY r: T; READONLY p: Point.T): Point.T;
PROCEDURE LocToGlob (READONLY r: T; READONLY p: Point.T): Point.T;
(* Convert to and from coordinates that count from the northwest corner of
   "r". *)

(* Changing them. "Empty" stays empty. *)

PROCEDURE Add (READONLY r: T; READONLY p: Point.T): T;
PROCEDURE Sub (READONLY r: T; READONLY p: Point.T): T;
PROCEDURE Move (READONLY r: T; READONLY p: Point.T): T;
PROCEDURE MoveH (READONLY r: T; h: INTEGER): T;
PROCEDURE MoveV (READONLY r: T; v: INTEGER): T;
PROCEDURE MoveHV (READONLY r: T; h, v: INTEGER): T;
(* Translate "r" by the given amounts; "Sub" by their negation. *)

PROCEDURE Change (READONLY r: T; dw, de, dn, ds: INTEGER): T;
PROCEDURE MoveEdge (READONLY r: T; e: Edge; dn: INTEGER): T;
PROCEDURE MoveVertex (READONLY r: T; v: Vertex; READONLY dp: Point.T): T;
(* Add to the coordinates of all four edges, of one, or of the two at "v". *)

PROCEDURE Inset (READONLY r: T; n: INTEGER): T;
(* Bring every edge "n" inwards. *)

PROCEDURE Stretch (READONLY r: T; axis: Axis.T; lo, hi: INTEGER): T;
(* Make the extent along "axis" run from "lo" to "hi". *)

PROCEDURE Scale (READONLY r: T; num, den: INTEGER): T;
(* Apply "Point.Scale" to the corners. *)

PROCEDURE Transpose (READONLY r: T; ax := Axis.T.Ver): T;
(* Swap the axes, unless "ax" is "Hor". *)

(* Combining and splitting them. *)

PROCEDURE Join (READONLY r, s: T): T;
PROCEDURE Extend (READONLY r: T; READONLY p: Point.T): T;
(* The least rectangle that covers both arguments. *)

PROCEDURE Meet (READONLY r, s: T): T;
(* The intersection. *)

PROCEDURE Chop (hv: Axis.T; READONLY r: T; n: INTEGER; VAR (* OUT *) s, t: T);
(* Set "s" to the points of "r" whose coordinate along "hv" is below "n", and
   "t" to the others. *)

PROCEDURE Factor (READONLY r, s: T; VAR (* OUT *) f: Partition; dh, dv: INTEGER);
(* Split "r" into "f[2] = Meet(r, s)" and four parts around it, ordered so that
   moving them one by one in the direction "(dh, dv)" never covers a part still
   to be moved. *)

(* Testing them. *)

PROCEDURE IsEmpty (READONLY r: T): BOOLEAN;
PROCEDURE Member (READONLY p: Point.T; READONLY r: T): BOOLEAN;
PROCEDURE Overlap (READONLY r, s: T): BOOLEAN;
PROCEDURE Subset (READONLY r, s: T): BOOLEAN;
(* The tests of sets. "Subset" asks whether "s" covers "r". *)

PROCEDURE Congruent (READONLY r, s: T): BOOLEAN;
(* Whether one is a translation of the other. *)

PROCEDURE Equal (READONLY r, s: T): BOOLEAN;
PROCEDURE Compare (READONLY a, b: T): INTEGER;
PROCEDURE Hash (READONLY a: T): INTEGER;
(* For use with generics. The order is by the fields, from "west" to
   "south". *)

END Rect.
