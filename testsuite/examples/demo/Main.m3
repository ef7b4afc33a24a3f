(* Finds the shortest way through two mazes, or says that there is none. *)
MODULE Main;
IMPORT IO, Fmt, Maze;

CONST
  Garden = ARRAY OF TEXT{
    "#####################",
    "#S  #       #       #",
    "### # ##### # ##### #",
    "#   #     #   #     #",
    "# ####### ##### #####",
    "#         #        E#",
    "#####################"};

  Vault = ARRAY OF TEXT{
    "#########",
    "#S  #  E#",
    "#########"};

PROCEDURE Explore (name: TEXT; READONLY rows: ARRAY OF TEXT) =
  VAR maze := NEW(Maze.T).init(rows);
  BEGIN
    TRY
      IO.Put(Fmt.F("The %s takes %s steps:\n", name, Fmt.Int(maze.solve())))
    EXCEPT
    | Maze.NoWay(explored) =>
        IO.Put(Fmt.F("The %s has no way out of its %s cells:\n", name, Fmt.Int(explored)))
    END;
    IO.Put(maze.picture())
  END Explore;

BEGIN
  Explore("garden", Garden);
  Explore("vault", Vault)
END Main.
