(* A character beyond the 16 bits of WIDECHAR cannot be kept. *)
MODULE Main;
BEGIN
  EVAL W"€";
  EVAL W"𝄞" (* WARNING replaced-character *)
END Main.
