INTERFACE Random;
(* Pseudo-random numbers, not fit for secrets. A generator has no lock, and
   every call changes it. *)

TYPE
  T = OBJECT
      METHODS
        integer (min := FIRST(INTEGER); max := LAST(INTEGER)): INTEGER;
        (* Uniform from "min" to "max", both included. *)

        real     (min := 0.0E0; max := 1.0E0): REAL;
        longreal (min := 0.0D0; max := 1.0D0): LONGREAL;
        extended (min := 0.0X0; max := 1.0X0): EXTENDED;
        (* Uniform from "min" to just below "max"; or "min", if they are equal. *)

        boolean (): BOOLEAN;
      END;
  (* It is a checked runtime error if "min" exceeds "max". *)

  Default <: T OBJECT
             METHODS
               init (fixed := FALSE): Default;
               (* With "fixed", start the one sequence that is the same in
                  every run and on every target (but is not CM3's). Otherwise
                  start one that differs from call to call. *)
             END;
  (* Its other methods draw through "integer", so a subtype need override only
     that. *)

END Random.
