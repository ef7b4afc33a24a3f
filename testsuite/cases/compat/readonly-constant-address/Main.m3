(* A constant is no designator, so each READONLY formal that takes it is a variable of its own. *)
UNSAFE MODULE Main;

IMPORT IO;

CONST Primes = ARRAY OF INTEGER{2, 3, 5};

PROCEDURE Compare (READONLY a: ARRAY OF INTEGER; READONLY b := Primes) =
  BEGIN
    IO.PutInt(10 * ORD(ADR(a[0]) = ADR(b[0])) + b[2]);
    IO.Put("\n")
  END Compare;

VAR copy: ARRAY [0..2] OF INTEGER := Primes;
BEGIN
  Compare(Primes);
  Compare(copy, copy)
END Main.
