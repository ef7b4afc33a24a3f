MODULE Main;

IMPORT Axis, Fmt, Interval, IO, Point, Rect, RuntimeError, Transform, Trapezoid;
FROM Rect IMPORT Edge, Vertex;

TYPE P = Point.T; I = Interval.T; R = Rect.T;

CONST Hor = Axis.T.Hor; Ver = Axis.T.Ver;

PROCEDURE Points () =
  CONST p = P{7, -3}; q = P{2, 5};
  BEGIN
    <* ASSERT Axis.Other[Hor] = Ver AND Axis.Compare(Hor, Ver) = -1 AND Axis.Equal(Ver, Ver) AND Axis.Hash(Ver) = 1 *>
    <* ASSERT Point.FromCoords(7, -3) = p AND Point.FromAxes(Ver, -3, 7) = p AND Point.Transpose(p, Hor) = p *>
    <* ASSERT Point.Move(p, q) = P{9, 2} AND Point.Sub(p, q) = P{5, -8} AND Point.Minus(p) = P{-7, 3} *>
    <* ASSERT Point.Scale(p, 3, 2) = P{10, -5} AND Point.Mod(p, 2) = P{1, 1} AND Point.DistSquare(p, q) = 89 *>
    <* ASSERT Point.Min(p, q) = P{2, -3} AND Point.Max(p, q) = P{7, 5} *>
    <* ASSERT Point.MoveH(Point.MoveV(p, 2), 1) = P{8, -1} AND Point.MoveHV(p, 1, 2) = P{8, -1} *>
    <* ASSERT NOT Point.Less(p, p) AND Point.LessEq(p, p) AND NOT Point.LessEq(q, p) AND Point.Less(Point.Origin, q) *>
    <* ASSERT Point.Compare(p, q) = 1 AND Point.Compare(P{2, 4}, q) = -1 AND Point.Hash(p) # Point.Hash(q) *>
  END Points;

PROCEDURE Intervals () =
  CONST a = I{-3, 4};
  VAR low := a; high: I; parts: Interval.Partition;
  BEGIN
    <* ASSERT Interval.FromBounds(4, 4) = Interval.Empty AND Interval.FromAbsBounds(4, -3) = a *>
    <* ASSERT Interval.FromBound(-3, 7) = a AND Interval.FromSize(2) = I{0, 2} AND Interval.Center(a, 10) = I{7, 14} *>
    <* ASSERT Interval.Middle(I{-3, 0}) = -2 AND Interval.Middle(Interval.Full) = -1 *>
    <* ASSERT Interval.Project(a, 9) = 3 AND Interval.Mod(-4, a) = 3 AND Interval.PickBound(a, 1) = Interval.Bound.Hi *>
    <* ASSERT Interval.Move(a, 1) = I{-2, 5} AND Interval.Inset(a, 4) = Interval.Empty *>
    <* ASSERT Interval.Inset(Interval.Empty, -1) = Interval.Empty *>
    <* ASSERT Interval.MoveBound(Interval.Bound.Hi, a, 2) = I{-3, 6} *>
    <* ASSERT Interval.Join(Interval.Empty, I{5, 6}) = I{5, 6} *>
    <* ASSERT Interval.Subset(Interval.Empty, I{5, 6}) AND NOT Interval.Overlap(a, I{4, 6}) *>
    <* ASSERT Interval.Compare(a, I{-3, 5}) = -1 AND Interval.Equal(a, a) *>
    Interval.Chop(low, 1, low, high);
    <* ASSERT low = I{-3, 1} AND high = I{1, 4} *>
    Interval.Factor(a, I{0, 2}, parts, 1);
    <* ASSERT parts = Interval.Partition{I{2, 4}, I{0, 2}, I{-3, 0}} *>
  END Intervals;

PROCEDURE Rects () =
  CONST r = R{1, 5, 10, 13};
  VAR top, bottom: R;
  BEGIN
    <* ASSERT Rect.FromCorners(P{5, 10}, P{1, 13}) = r AND Rect.FromCorner(P{1, 10}, 4, 3) = r *>
    <* ASSERT Rect.FromSize(3, 0) = Rect.Empty AND Rect.FromAxes(Ver, I{10, 13}, I{1, 5}) = r *>
    <* ASSERT Rect.Middle(Rect.Center(r, P{-7, 2})) = P{-7, 2} AND Rect.Congruent(Rect.Center(r, P{-7, 2}), r) *>
    <* ASSERT Rect.GetVertex(Vertex.NE, r) = P{5, 10} AND Rect.GetVertex(Vertex.SW, r) = P{1, 13} *>
    <* ASSERT Rect.Size(Hor, r) = 4 AND Rect.Size(Ver, r) = 3 AND Rect.VerSize(r) = 3 AND Rect.DiagSizeSquare(r) = 25 *>
    <* ASSERT Rect.PickEdge(r, P{3, 20}) = Edge.S AND Rect.PickEdge(R{0, 9, 0, 9}, P{8, 4}) = Edge.E *>
    <* ASSERT Rect.PickVertex(r, P{9, 0}) = Vertex.NE AND Rect.Project(r, P{9, 0}) = P{4, 10} *>
    <* ASSERT Rect.Mod(P{0, 0}, r) = P{4, 12} AND Rect.LocToGlob(r, Rect.GlobToLoc(r, P{3, 3})) = P{3, 3} *>
    <* ASSERT Rect.Sub(Rect.Move(r, P{1, 2}), P{1, 0}) = Rect.MoveV(r, 2) AND Rect.MoveH(Rect.Empty, 2) = Rect.Empty *>
    <* ASSERT Rect.Inset(r, 1) = R{2, 4, 11, 12} AND Rect.Inset(r, 2) = Rect.Empty *>
    <* ASSERT Rect.Scale(r, 1, 2) = R{0, 2, 5, 6} *>
    <* ASSERT Rect.MoveEdge(r, Edge.N, -1) = R{1, 5, 9, 13} *>
    <* ASSERT Rect.MoveVertex(r, Vertex.SW, P{1, 2}) = R{2, 5, 10, 15} *>
    <* ASSERT Rect.Stretch(r, Ver, 0, 1) = R{1, 5, 0, 1} AND Rect.Extend(r, P{7, 0}) = R{1, 8, 0, 13} *>
    <* ASSERT Rect.Equal(R{3, 3, 0, 9}, Rect.Empty) AND Rect.Hash(R{3, 3, 0, 9}) = Rect.Hash(Rect.Empty) *>
    <* ASSERT Rect.Compare(r, R{1, 5, 10, 14}) < 0 AND Rect.Subset(r, Rect.Full) *>
    Rect.Chop(Ver, r, 11, top, bottom);
    <* ASSERT top = R{1, 5, 10, 11} AND bottom = R{1, 5, 11, 13} *>
  END Rects;

PROCEDURE CheckFactor (READONLY r, s: R; dh, dv: INTEGER) =
  VAR f: Rect.Partition; area := 0;
  BEGIN
    Rect.Factor(r, s, f, dh, dv);
    <* ASSERT f[2] = Rect.Meet(r, s) *>
    FOR i := 0 TO 4 DO
      <* ASSERT Rect.Subset(f[i], r) *>
      INC(area, Rect.HorSize(f[i]) * Rect.VerSize(f[i]));
      FOR j := i + 1 TO 4 DO
        FOR k := 0 TO 3 DO <* ASSERT NOT Rect.Overlap(Rect.MoveHV(f[i], k * dh, k * dv), f[j]) *> END
      END
    END;
    <* ASSERT area = Rect.HorSize(r) * Rect.VerSize(r) *>
  END CheckFactor;

PROCEDURE Others () =
  CONST Quarter = 1.5707964;
  VAR
    slanted := Trapezoid.FromVertices(P{9, 4}, P{1, 4}, P{3, 0}, P{5, 0});
    triangle := Trapezoid.FromTriangle(P{0, 0}, P{2, 6}, P{4, 0});
    map := Transform.Translate(10.0, 20.0, Transform.Scale(2.0, 3.0, Transform.Identity()));
  BEGIN
    <* ASSERT slanted = Trapezoid.T{0, 4, Trapezoid.Rational{4, -2}, Trapezoid.Rational{4, 4}, P{3, 0}, P{5, 0}} *>
    <* ASSERT triangle = Trapezoid.FromEdges(0, 0, 4, 6, 2, 2) *>
    <* ASSERT Transform.Apply(map, P{1, 1}) = P{12, 23} *>
    <* ASSERT Transform.Equal(map, Transform.Compose(Transform.AnIsoScale(2.0, 3.0), Transform.FromPoint(P{10, 20}))) *>
    <* ASSERT Transform.Apply(Transform.RotateAbout(P{10, 10}, Quarter), P{15, 10}) = P{10, 5} *>
    <* ASSERT Transform.Compare(map, Transform.IsoScale(2.0)) = 1 AND Transform.Compare(map, map) = 0 *>
    <* ASSERT Transform.Hash(map) # Transform.Hash(Transform.Identity()) *>
  END Others;

VAR errors := 0;
BEGIN
  Points();
  Intervals();
  Rects();
  Others();
  FOR corner := 0 TO 48 DO
    FOR direction := 0 TO 8 DO
      CheckFactor(R{0, 4, 0, 4}, Rect.FromCorner(P{corner DIV 7 - 2, corner MOD 7 - 2}, 2, corner MOD 3),
                  direction DIV 3 - 1, direction MOD 3 - 1)
    END
  END;
  FOR mistake := 1 TO 4 DO
    TRY
      CASE mistake OF
      | 1 => EVAL Interval.Project(Interval.Empty, 0)
      | 2 => EVAL Rect.Mod(Point.Origin, Rect.Empty)
      | 3 => EVAL Trapezoid.FromEdges(1, 0, 1, 1, 2, 3)
      ELSE
        EVAL Trapezoid.FromTriangle(P{0, 0}, P{1, 1}, P{0, 2})
      END
    EXCEPT
    | RuntimeError.E => INC(errors)
    END
  END;
  IO.Put(Fmt.Int(errors) & " runtime errors\n")
END Main.
