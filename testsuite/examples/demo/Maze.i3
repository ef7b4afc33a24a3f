(* A "Maze.T" is a grid of cells: "#" is a wall, "S" the start and "E" the end. *)
INTERFACE Maze;

EXCEPTION NoWay(CARDINAL);

TYPE
  T <: Public;
  Public = OBJECT
  METHODS
    init (READONLY rows: ARRAY OF TEXT): T;
    (* Take the cells from "rows", which are equally long, hold one start, and have walls all round. *)

    solve (): CARDINAL RAISES {NoWay};
    (* Mark a shortest way from the start to the end with dots, and return its number of steps.
       If there is none, raise "NoWay" with the number of cells that can be reached. *)

    picture (): TEXT;
    (* Return the cells, a line for each row. *)
  END;

END Maze.
