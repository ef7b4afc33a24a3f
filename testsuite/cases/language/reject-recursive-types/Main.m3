(* A type contains itself only behind REF, PROCEDURE, or a field or method type of an object. *)
MODULE Main;
TYPE
  List = REF RECORD next: List END; Call = PROCEDURE (c: Call): Call; Node = OBJECT kids: ARRAY [0..1] OF Node END;
  Itself = Itself; (* ERROR illegal-recursion *)
  Record = RECORD inner: Record END; (* ERROR illegal-recursion *)
  Array = ARRAY [0..1] OF Array; (* ERROR illegal-recursion *)
  Open = ARRAY OF Open; (* ERROR illegal-recursion *)
  Set = SET OF Set; (* ERROR illegal-recursion *)
  Packed = BITS 8 FOR Packed; (* ERROR illegal-recursion *)
  Range = [0..LAST(Range)]; (* ERROR illegal-recursion *)
  Super = Super OBJECT END; (* ERROR illegal-recursion *)
  Method = OBJECT METHODS m() := Method.m END; (* ERROR illegal-recursion *)
  Sized = RECORD n := BYTESIZE(Sized) END; (* ERROR illegal-recursion *)
  Ping = RECORD p: Pong END; Pong = ARRAY [0..0] OF Ping; (* ERROR illegal-recursion *)
  Up = Down OBJECT END; Down = Up OBJECT END; (* ERROR illegal-recursion *)
VAR r: Record; a: Array; p: Ping; u: Up; i: Itself;
BEGIN
  r := r.inner; a := a[0]; p := p.p[0]; u := NEW(Down); i := 1
END Main.
