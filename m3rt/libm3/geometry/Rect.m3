MODULE Rect;

IMPORT Axis, Interval, Point, Word;

PROCEDURE Hor (READONLY r: T): Interval.T =
  BEGIN
    RETURN Interval.T{r.west, r.east}
  END Hor;

PROCEDURE Ver (READONLY r: T): Interval.T =
  BEGIN
    RETURN Interval.T{r.north, r.south}
  END Ver;

PROCEDURE FromEdges (w, e, n, s: INTEGER): T =
  BEGIN
    IF w < e AND n < s THEN RETURN T{w, e, n, s} ELSE RETURN Empty END
  END FromEdges;

PROCEDURE FromAbsEdges (h1, h2, v1, v2: INTEGER): T =
  BEGIN
    RETURN FromEdges(MIN(h1, h2), MAX(h1, h2), MIN(v1, v2), MAX(v1, v2))
  END FromAbsEdges;

PROCEDURE FromCorners (READONLY p, q: Point.T): T =
  BEGIN
    RETURN FromAbsEdges(p.h, q.h, p.v, q.v)
  END FromCorners;

PROCEDURE FromCorner (READONLY p: Point.T; hor, ver: CARDINAL): T =
  BEGIN
    RETURN FromEdges(p.h, p.h + hor, p.v, p.v + ver)
  END FromCorner;

PROCEDURE FromSize (hor, ver: CARDINAL): T =
  BEGIN
    RETURN FromEdges(0, hor, 0, ver)
  END FromSize;

PROCEDURE FromPoint (READONLY p: Point.T): T =
  BEGIN
    RETURN FromCorner(p, 1, 1)
  END FromPoint;

PROCEDURE FromIntervals (READONLY hor, ver: Interval.T): T =
  BEGIN
    RETURN FromEdges(hor.lo, hor.hi, ver.lo, ver.hi)
  END FromIntervals;

PROCEDURE FromAxes (axis: Axis.T; READONLY n, m: Interval.T): T =
  BEGIN
    RETURN Transpose(FromIntervals(n, m), axis)
  END FromAxes;

PROCEDURE Center (READONLY r: T; READONLY p: Point.T): T =
  BEGIN
    RETURN FromIntervals(Interval.Center(Hor(r), p.h), Interval.Center(Ver(r), p.v))
  END Center;

PROCEDURE NorthWest (READONLY r: T): Point.T =
  BEGIN
    RETURN Point.T{r.west, r.north}
  END NorthWest;

PROCEDURE NorthEast (READONLY r: T): Point.T =
  BEGIN
    RETURN Point.T{r.east, r.north}
  END NorthEast;

PROCEDURE SouthWest (READONLY r: T): Point.T =
  BEGIN
    RETURN Point.T{r.west, r.south}
  END SouthWest;

PROCEDURE SouthEast (READONLY r: T): Point.T =
  BEGIN
    RETURN Point.T{r.east, r.south}
  END SouthEast;

PROCEDURE GetVertex (v: Vertex; READONLY r: T): Point.T =
  BEGIN
    CASE v OF
    | Vertex.NW => RETURN NorthWest(r)
    | Vertex.NE => RETURN NorthEast(r)
    | Vertex.SW => RETURN SouthWest(r)
    | Vertex.SE => RETURN SouthEast(r)
    END
  END GetVertex;

PROCEDURE HorSize (READONLY r: T): CARDINAL =
  BEGIN
    RETURN r.east - r.west
  END HorSize;

PROCEDURE VerSize (READONLY r: T): CARDINAL =
  BEGIN
    RETURN r.south - r.north
  END VerSize;

PROCEDURE Size (a: Axis.T; READONLY r: T): CARDINAL =
  BEGIN
    RETURN HorSize(Transpose(r, a))
  END Size;

PROCEDURE DiagSizeSquare (READONLY r: T): CARDINAL =
  BEGIN
    RETURN Point.DistSquare(NorthWest(r), SouthEast(r))
  END DiagSizeSquare;

PROCEDURE Middle (READONLY r: T): Point.T =
  BEGIN
    RETURN Point.T{Interval.Middle(Hor(r)), Interval.Middle(Ver(r))}
  END Middle;

PROCEDURE PickEdge (READONLY r: T; READONLY p: Point.T): Edge =
  VAR
    (* How far "p" lies beyond each edge. The greatest is nearest, inside or out. *)
    beyond := ARRAY Edge OF INTEGER{r.west - p.h, p.h - r.east, r.north - p.v, p.v - r.south};
    nearest := Edge.W;
  BEGIN
    FOR edge := FIRST(Edge) TO LAST(Edge) DO
      IF beyond[edge] > beyond[nearest] THEN nearest := edge END
    END;
    RETURN nearest
  END PickEdge;

PROCEDURE PickVertex (READONLY r: T; READONLY p: Point.T): Vertex =
  BEGIN
    RETURN VAL(2 * ORD(Interval.PickBound(Ver(r), p.v)) + ORD(Interval.PickBound(Hor(r), p.h)), Vertex)
  END PickVertex;

PROCEDURE Project (READONLY r: T; READONLY p: Point.T): Point.T =
  BEGIN
    RETURN Point.T{Interval.Project(Hor(r), p.h), Interval.Project(Ver(r), p.v)}
  END Project;

PROCEDURE Mod (READONLY p: Point.T; READONLY r: T): Point.T =
  BEGIN
    RETURN Point.T{Interval.Mod(p.h, Hor(r)), Interval.Mod(p.v, Ver(r))}
  END Mod;

PROCEDURE GlobToLoc (READONLY r: T; READONLY p: Point.T): Point.T =
  BEGIN
    RETURN Point.Sub(p, NorthWest(r))
  END GlobToLoc;

PROCEDURE LocToGlob (READONLY r: T; READONLY p: Point.T): Point.T =
  BEGIN
    RETURN Point.Add(p, NorthWest(r))
  END LocToGlob;

PROCEDURE Add (READONLY r: T; READONLY p: Point.T): T =
  BEGIN
    RETURN MoveHV(r, p.h, p.v)
  END Add;

PROCEDURE Sub (READONLY r: T; READONLY p: Point.T): T =
  BEGIN
    RETURN MoveHV(r, -p.h, -p.v)
  END Sub;

PROCEDURE Move (READONLY r: T; READONLY p: Point.T): T =
  BEGIN
    RETURN Add(r, p)
  END Move;

PROCEDURE MoveH (READONLY r: T; h: INTEGER): T =
  BEGIN
    RETURN MoveHV(r, h, 0)
  END MoveH;

PROCEDURE MoveV (READONLY r: T; v: INTEGER): T =
  BEGIN
    RETURN MoveHV(r, 0, v)
  END MoveV;

PROCEDURE MoveHV (READONLY r: T; h, v: INTEGER): T =
  BEGIN
    RETURN Change(r, h, h, v, v)
  END MoveHV;

PROCEDURE Change (READONLY r: T; dw, de, dn, ds: INTEGER): T =
  BEGIN
    IF IsEmpty(r) THEN RETURN Empty END;
    RETURN FromEdges(r.west + dw, r.east + de, r.north + dn, r.south + ds)
  END Change;

PROCEDURE MoveEdge (READONLY r: T; e: Edge; dn: INTEGER): T =
  BEGIN
    CASE e OF
    | Edge.W => RETURN Change(r, dn, 0, 0, 0)
    | Edge.E => RETURN Change(r, 0, dn, 0, 0)
    | Edge.N => RETURN Change(r, 0, 0, dn, 0)
    | Edge.S => RETURN Change(r, 0, 0, 0, dn)
    END
  END MoveEdge;

PROCEDURE MoveVertex (READONLY r: T; v: Vertex; READONLY dp: Point.T): T =
  BEGIN
    CASE v OF
    | Vertex.NW => RETURN Change(r, dp.h, 0, dp.v, 0)
    | Vertex.NE => RETURN Change(r, 0, dp.h, dp.v, 0)
    | Vertex.SW => RETURN Change(r, dp.h, 0, 0, dp.v)
    | Vertex.SE => RETURN Change(r, 0, dp.h, 0, dp.v)
    END
  END MoveVertex;

PROCEDURE Inset (READONLY r: T; n: INTEGER): T =
  BEGIN
    RETURN Change(r, n, -n, n, -n)
  END Inset;

PROCEDURE Stretch (READONLY r: T; axis: Axis.T; lo, hi: INTEGER): T =
  BEGIN
    IF IsEmpty(r) THEN RETURN Empty END;
    RETURN FromAxes(axis, Interval.T{lo, hi}, Ver(Transpose(r, axis)))
  END Stretch;

PROCEDURE Scale (READONLY r: T; num, den: INTEGER): T =
  BEGIN
    RETURN FromCorners(Point.Scale(NorthWest(r), num, den), Point.Scale(SouthEast(r), num, den))
  END Scale;

PROCEDURE Transpose (READONLY r: T; ax := Axis.T.Ver): T =
  BEGIN
    IF ax = Axis.T.Hor THEN RETURN r ELSE RETURN T{r.north, r.south, r.west, r.east} END
  END Transpose;

PROCEDURE Join (READONLY r, s: T): T =
  BEGIN
    IF IsEmpty(r) THEN RETURN FromIntervals(Hor(s), Ver(s)) END;
    IF IsEmpty(s) THEN RETURN r END;
    RETURN FromIntervals(Interval.Join(Hor(r), Hor(s)), Interval.Join(Ver(r), Ver(s)))
  END Join;

PROCEDURE Extend (READONLY r: T; READONLY p: Point.T): T =
  BEGIN
    RETURN Join(r, FromPoint(p))
  END Extend;

PROCEDURE Meet (READONLY r, s: T): T =
  BEGIN
    RETURN FromIntervals(Interval.Meet(Hor(r), Hor(s)), Interval.Meet(Ver(r), Ver(s)))
  END Meet;

PROCEDURE Chop (hv: Axis.T; READONLY r: T; n: INTEGER; VAR (* OUT *) s, t: T) =
  VAR turned := Transpose(r, hv); before, after: Interval.T;
  BEGIN
    Interval.Chop(Hor(turned), n, before, after);
    s := FromAxes(hv, before, Ver(turned));
    t := FromAxes(hv, after, Ver(turned))
  END Chop;

PROCEDURE Factor (READONLY r, s: T; VAR (* OUT *) f: Partition; dh, dv: INTEGER) =
  VAR hor := Hor(r); columns, rows: Interval.Partition;
  BEGIN
    Interval.Factor(hor, Hor(s), columns, dh);
    Interval.Factor(Ver(r), Ver(s), rows, dv);
    f[0] := FromIntervals(hor, rows[0]);
    FOR i := 0 TO 2 DO f[1 + i] := FromIntervals(columns[i], rows[1]) END;
    f[4] := FromIntervals(hor, rows[2])
  END Factor;

PROCEDURE IsEmpty (READONLY r: T): BOOLEAN =
  BEGIN
    RETURN r.west >= r.east OR r.north >= r.south
  END IsEmpty;

PROCEDURE Member (READONLY p: Point.T; READONLY r: T): BOOLEAN =
  BEGIN
    RETURN Interval.Member(p.h, Hor(r)) AND Interval.Member(p.v, Ver(r))
  END Member;

PROCEDURE Overlap (READONLY r, s: T): BOOLEAN =
  BEGIN
    RETURN NOT IsEmpty(Meet(r, s))
  END Overlap;

PROCEDURE Subset (READONLY r, s: T): BOOLEAN =
  BEGIN
    RETURN IsEmpty(r) OR Interval.Subset(Hor(r), Hor(s)) AND Interval.Subset(Ver(r), Ver(s))
  END Subset;

PROCEDURE Congruent (READONLY r, s: T): BOOLEAN =
  BEGIN
    RETURN Point.Sub(SouthEast(r), NorthWest(r)) = Point.Sub(SouthEast(s), NorthWest(s))
  END Congruent;

PROCEDURE Equal (READONLY r, s: T): BOOLEAN =
  BEGIN
    RETURN r = s OR IsEmpty(r) AND IsEmpty(s)
  END Equal;

PROCEDURE Compare (READONLY a, b: T): INTEGER =
  BEGIN
    IF Hor(a) # Hor(b) THEN RETURN Interval.Compare(Hor(a), Hor(b)) ELSE RETURN Interval.Compare(Ver(a), Ver(b)) END
  END Compare;

PROCEDURE Hash (READONLY a: T): INTEGER =
  BEGIN
    IF IsEmpty(a) THEN RETURN 0 END;
    RETURN Word.Plus(Word.Times(Interval.Hash(Hor(a)), 8191), Interval.Hash(Ver(a)))
  END Hash;

BEGIN
END Rect.
