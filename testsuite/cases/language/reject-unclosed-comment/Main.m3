(* Comments nest, so an inner one leaves the outer one open. *)
MODULE Main;
BEGIN
  (* outer (* ERROR unclosed-comment *)
END Main.
