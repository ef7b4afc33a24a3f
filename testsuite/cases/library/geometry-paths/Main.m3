UNSAFE MODULE Main;

IMPORT Fmt, IO, Path, PathPrivate, Point, Rect, RuntimeError;

<* FATAL Path.Malformed *>

TYPE P = Point.T;

PROCEDURE Show (name: TEXT; READONLY points: ARRAY OF P) =
  BEGIN
    IO.Put(name);
    FOR i := 0 TO LAST(points) DO IO.Put(" " & Fmt.Int(points[i].h) & "," & Fmt.Int(points[i].v)) END;
    IO.Put("\n")
  END Show;

PROCEDURE Move (<* UNUSED *> m: Path.MapObject; READONLY p: P) = BEGIN Show("move", ARRAY OF P{p}) END Move;
PROCEDURE Line (<* UNUSED *> m: Path.MapObject; READONLY p, q: P) = BEGIN Show("line", ARRAY OF P{p, q}) END Line;
PROCEDURE Close (<* UNUSED *> m: Path.MapObject; READONLY p, q: P) = BEGIN Show("close", ARRAY OF P{p, q}) END Close;

PROCEDURE Curve (<* UNUSED *> m: Path.MapObject; READONLY p, q, r, s: P) =
  BEGIN
    Show("curve", ARRAY OF P{p, q, r, s})
  END Curve;

(* The curve that is flattened is the parabola "v = h * h / 300". *)
PROCEDURE Chord (<* UNUSED *> m: Path.MapObject; READONLY p, q: P) =
  VAR h := FLOAT(p.h + q.h) / 2.0;
  BEGIN
    <* ASSERT ABS(FLOAT(p.v + q.v) / 2.0 - h * h / 300.0) < 1.5 *>
  END Chord;

VAR
  printer := NEW(Path.MapObject, move := Move, line := Line, close := Close, curve := Curve);
  path := NEW(Path.T);
  copy: Path.T;
  lock: PathPrivate.Lock;
BEGIN
  <* ASSERT Path.IsEmpty(path) AND Path.IsClosed(path) AND Path.IsEmpty(Path.Copy(path)) *>
  <* ASSERT Path.BoundingBox(path) = Rect.Empty *>
  Path.MoveTo(path, P{1, 2});
  Path.LineTo(path, P{5, 2});
  Path.CurveTo(path, P{9, 3}, P{6, 8}, P{4, 4});
  <* ASSERT Path.CurrentPoint(path) = P{4, 4} AND Path.BoundingBox(path) = Rect.T{1, 10, 2, 9} *>
  copy := Path.Copy(path);
  Path.Close(copy);
  <* ASSERT Path.IsClosed(copy) AND NOT Path.IsClosed(path) AND copy.curveCount = 1 *>
  TRY Path.LineTo(copy, Point.Origin) EXCEPT RuntimeError.E => IO.Put("no current point\n") END;
  Path.MoveTo(copy, Point.Origin);
  Path.Map(Path.Translate(copy, P{10, 0}), printer);

  Path.Reset(path);
  Path.MoveTo(path, Point.Origin);
  Path.CurveTo(path, P{100, 0}, P{200, 100}, P{300, 300});
  copy := Path.Flatten(path);
  Path.Map(copy, NEW(Path.MapObject, move := Move, line := Chord));
  <* ASSERT Path.CurrentPoint(copy) = P{300, 300} AND copy.curveCount = 0 *>

  lock := PathPrivate.Freeze(path);
  LOOPHOLE(path.start, PathPrivate.PLine).ct := PathPrivate.Type.Line;
  PathPrivate.Thaw(lock);
  TRY Path.Map(path, printer) EXCEPT Path.Malformed => IO.Put("malformed\n") END
END Main.
