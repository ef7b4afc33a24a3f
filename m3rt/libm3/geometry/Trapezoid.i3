INTERFACE Trapezoid;
(* Four-sided figures with a level top and bottom. Like a rectangle, one holds
   its north and west edges, and not its south and east ones. *)

IMPORT Point;

TYPE
  T = RECORD
        vlo, vhi: INTEGER;  (* the north and south edges *)
        m1, m2  : Rational; (* the slopes of the west and east edges *)
        p1, p2  : Point.T;  (* a point on the line of each of those *)
      END;

  Rational = RECORD n, d: INTEGER END;
  (* A slope of "n" in "v" for every "d" in "h". "n" is never 0. *)

(* Below, a figure without height, or without the level edges that are asked
   for, is a checked runtime error. *)

PROCEDURE FromEdges (y1, p1, q1: INTEGER; y2, p2, q2: INTEGER): T;
(* One level edge runs between "p1" and "q1" at "y1", and the other between
   "p2" and "q2" at "y2". *)

PROCEDURE FromVertices (READONLY p1, p2, q1, q2: Point.T): T;
(* One level edge joins "p1" and "p2", and the other "q1" and "q2". *)

PROCEDURE FromTriangle (READONLY a, b, c: Point.T): T;
(* A triangle with one level edge. *)

END Trapezoid.
