(* Floating point: bodies that attract one another, stepped through time. *)
MODULE Main;
IMPORT IO, Fmt, Math;

CONST
  BodyCount = 24;
  Steps     = 300000;
  Tick      = 0.0005D0;
  Softening = 0.05D0;

TYPE
  Vector = RECORD x, y, z: LONGREAL END;
  Body   = RECORD position, velocity: Vector; mass: LONGREAL END;

VAR seed := 1;

PROCEDURE Uniform (): LONGREAL =
  BEGIN
    seed := (seed * 75 + 74) MOD 65537;
    RETURN FLOAT(seed, LONGREAL) / 65537.0D0
  END Uniform;

PROCEDURE Scatter (VAR v: Vector; extent: LONGREAL) =
  BEGIN
    v.x := (Uniform() - 0.5D0) * extent;
    v.y := (Uniform() - 0.5D0) * extent;
    v.z := (Uniform() - 0.5D0) * extent
  END Scatter;

PROCEDURE Difference (READONLY a, b: Vector): Vector =
  BEGIN
    RETURN Vector{a.x - b.x, a.y - b.y, a.z - b.z}
  END Difference;

PROCEDURE Square (READONLY v: Vector): LONGREAL =
  BEGIN
    RETURN v.x * v.x + v.y * v.y + v.z * v.z
  END Square;

PROCEDURE AddScaled (VAR sum: Vector; READONLY v: Vector; scale: LONGREAL) =
  BEGIN
    sum.x := sum.x + v.x * scale;
    sum.y := sum.y + v.y * scale;
    sum.z := sum.z + v.z * scale
  END AddScaled;

PROCEDURE Advance (VAR bodies: ARRAY OF Body) =
  BEGIN
    FOR i := 0 TO LAST(bodies) DO
      FOR j := i + 1 TO LAST(bodies) DO
        WITH a      = bodies[i],
             b      = bodies[j],
             gap    = Difference(a.position, b.position),
             square = Square(gap) + Softening,
             pull   = Tick / (square * Math.sqrt(square)) DO
          AddScaled(a.velocity, gap, -b.mass * pull);
          AddScaled(b.velocity, gap, a.mass * pull)
        END
      END
    END;
    FOR i := 0 TO LAST(bodies) DO
      AddScaled(bodies[i].position, bodies[i].velocity, Tick)
    END
  END Advance;

PROCEDURE Report (READONLY bodies: ARRAY OF Body) =
  VAR energy := 0.0D0;
  BEGIN
    FOR i := 0 TO LAST(bodies) DO
      WITH a = bodies[i] DO
        energy := energy + 0.5D0 * a.mass * Square(a.velocity);
        FOR j := i + 1 TO LAST(bodies) DO
          WITH b = bodies[j], gap = Difference(a.position, b.position) DO
            energy := energy - a.mass * b.mass / Math.sqrt(Square(gap) + Softening)
          END
        END
      END
    END;
    IO.Put("energy " & Fmt.Int(TRUNC(energy * 1.0D6)) & "\n")
  END Report;

VAR bodies := NEW(REF ARRAY OF Body, BodyCount);
BEGIN
  FOR i := 0 TO LAST(bodies^) DO
    Scatter(bodies[i].position, 10.0D0);
    Scatter(bodies[i].velocity, 1.0D0);
    bodies[i].mass := 0.5D0 + Uniform()
  END;
  Report(bodies^);
  FOR step := 1 TO Steps DO Advance(bodies^) END;
  Report(bodies^)
END Main.
