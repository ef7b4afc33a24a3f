(* A keyword in lower case is a name like any other, until it stands where only the keyword can. *)
MODULE Main;
VAR end, value := 0;
procedure P(VAR n: INTEGER) = (* ERROR misspelled-keyword *)
  BEGN (* ERROR misspelled-keyword *)
    if n > 0 then (* ERROR misspelled-keyword *)
      n := n mod 2 (* ERROR misspelled-keyword *)
    ELSEIF n < 0 THEN (* ERROR misspelled-keyword *)
      n := 0
    END
  END P;
BEGIN
  end := value;
  end = 1; (* ERROR not-a-statement *)
  P(end)
END Main.
