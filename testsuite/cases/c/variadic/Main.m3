UNSAFE MODULE Main;
IMPORT Native;
FROM M3toC IMPORT FlatTtoS;
FROM Native IMPORT Large, Pair;

BEGIN
  EVAL Native.Nothing(0.5, FlatTtoS(""));
  EVAL Native.Promoted(1.5, FlatTtoS("diin"), 2.25, -7, '\310', -5000000000L);
  EVAL Native.Records(2.5, FlatTtoS("PLPPP"), Pair{1.0D0, 2.0D0}, Large{3L, 4L, 5L}, Pair{6.0D0, 7.0D0},
                      Pair{8.0D0, 9.0D0}, Pair{10.0D0, 11.0D0});
  EVAL Native.Many(3.5, FlatTtoS("dddddddddd"), 1.0D0, 2.0D0, 3.0D0, 4.0D0, 5.0D0, 6.0D0, 7.0D0, 8.0D0, 9.0D0, 10.0D0);
  EVAL Native.Print(FlatTtoS("%d %g\n"), 4, 4.5)
END Main.
