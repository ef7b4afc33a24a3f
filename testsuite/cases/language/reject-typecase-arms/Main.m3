(* TYPECASE tests a reference other than an ADDRESS against subtypes of its type. *)
MODULE Main;
TYPE Base = OBJECT END; Left = Base OBJECT l: CHAR END; Right = Base OBJECT r: CHAR END;
VAR any: REFANY; base: Base; left: Left; where: ADDRESS; n := 0;
BEGIN
  TYPECASE base OF NULL => | Left, Right => | Base(b) => base := b END;
  TYPECASE n OF ELSE END; (* ERROR wrong-type *)
  TYPECASE where OF ELSE END; (* ERROR wrong-type *)
  TYPECASE left OF Base => END; (* ERROR not-subtype *)
  TYPECASE left OF Right => ELSE END; (* ERROR not-subtype *)
  TYPECASE base OF TEXT => ELSE END; (* ERROR not-subtype *)
  TYPECASE any OF INTEGER => ELSE END; (* ERROR not-subtype *)
  TYPECASE any OF UNTRACED ROOT => ELSE END; (* ERROR not-subtype *)
  TYPECASE any OF left => ELSE END; (* ERROR wrong-kind *)
  TYPECASE base OF Left, Right(r) => ELSE END; (* ERROR binding-with-many-labels *)
  TYPECASE base OF Left(l) => EVAL l.r ELSE END; (* ERROR no-such-member *)
  TYPECASE base OF Left => EVAL base.l ELSE END (* ERROR no-such-member *)
END Main.
