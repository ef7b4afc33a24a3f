(* Parsing resumes at the next declaration, and the names of broken declarations draw no further errors. *)
MODULE Main;
IMPORT Word (* ERROR missing-semicolon *)
CONST Size := Word.Size; (* ERROR unexpected-token *)
TYPE
  Pair = RECORD a: INTEGER, b: INTEGER END; (* ERROR unexpected-token *)
  Link = ^Pair; (* ERROR unexpected-token *)
  Row = ARRAY [10] OF Link; (* ERROR unexpected-token *)
VAR
  count: INTEGER = Size; (* ERROR unexpected-token *)
  row Row; (* ERROR unexpected-token *)
IMPORT Text; (* ERROR misplaced-import *)
PROCEDURE NoList = BEGIN END NoList; (* ERROR unexpected-token *)
PROCEDURE Pascal(n: INTEGER); (* ERROR unexpected-token *)
  BEGIN
    count := n
  END Pascal;
PROCEDURE Named() = BEGIN END Other; (* ERROR end-name-mismatch *)
PROCEDURE Nameless() = BEGIN END; (* ERROR unexpected-token *)
BEGIN
  NoList(); Pascal(count); Named(); Nameless(); row[0] := NIL
END main. (* ERROR end-name-mismatch *)
