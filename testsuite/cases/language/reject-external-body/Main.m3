(* An EXTERNAL procedure is implemented in another language, so no module gives it a body. *)
UNSAFE MODULE Main;
IMPORT Foreign;
BEGIN
  EVAL Foreign.abs(1)
END Main.
