(* CASE labels are constants, members of the selector's type, and in one arm only; empty ranges overlap nothing. *)
MODULE Main;
TYPE Day = {Mon, Tue, Wed};
VAR n := 1; digit: [0..9]; day: Day; t := "t";
BEGIN
  CASE n OF 1..5 => | 4..2 => | 6, 0 => ELSE END;
  CASE t OF "t" => ELSE END; (* ERROR wrong-type *)
  CASE 1.0 OF ELSE END; (* ERROR wrong-type *)
  CASE n OF 1 => | 2 - 1 => ELSE END; (* ERROR duplicate-label *)
  CASE n OF 1..5 => | 5..9 => ELSE END; (* ERROR duplicate-label *)
  CASE n OF 3 => | 7 => | FIRST(INTEGER)..LAST(INTEGER) => END; (* ERROR duplicate-label *)
  CASE day OF Day.Mon..Day.Wed => | Day.Tue => END; (* ERROR duplicate-label *)
  CASE digit OF 10 => ELSE END; (* ERROR label-out-of-range *)
  CASE digit OF -1..3 => ELSE END; (* ERROR label-out-of-range *)
  CASE n OF digit => ELSE END; (* ERROR not-constant *)
  CASE n OF 'a' => ELSE END; (* ERROR type-mismatch *)
  CASE n OF 1L => ELSE END; (* ERROR type-mismatch *)
  CASE day OF 0 => ELSE END; (* ERROR type-mismatch *)
  CASE day OF Day => ELSE END (* ERROR wrong-kind *)
END Main.
