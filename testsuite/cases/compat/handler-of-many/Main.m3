(* Exceptions whose arguments have one type can share a handler's variable. *)
MODULE Main;

IMPORT IO;

EXCEPTION Lost(TEXT); Late(TEXT);

BEGIN
  FOR isLost := FALSE TO TRUE DO
    TRY
      IF isLost THEN RAISE Lost("key\n") ELSE RAISE Late("train\n") END
    EXCEPT
    | Lost, Late (what) => IO.Put(what) (* WARNING non-standard *)
    END
  END
END Main.
