(* An exception's argument fits its declaration, and a TRY names each exception once, under whatever name. *)
MODULE Main;
IMPORT Engine;
FROM Engine IMPORT Stall;
EXCEPTION Bare; Code(INTEGER); Level(CARDINAL);
VAR t: TEXT;
BEGIN
  TRY RAISE Code(1) EXCEPT Code, Level => | Stall => TRY EXCEPT Stall => END END;
  TRY RAISE Bare(1) EXCEPT ELSE END; (* ERROR exception-argument *)
  TRY RAISE Code("one") EXCEPT ELSE END; (* ERROR type-mismatch *)
  TRY EXCEPT Code(n) => t := n END; (* ERROR type-mismatch *)
  TRY EXCEPT Code, Level(n) => END; (* ERROR binding-with-many-labels *)
  TRY EXCEPT Bare, Bare => END; (* ERROR duplicate-label *)
  TRY EXCEPT Stall => | Engine.Stall => END; (* ERROR duplicate-label *)
  TRY EXCEPT Engine.Flood => END; (* ERROR not-in-interface *)
  EXCEPTION Inner; BEGIN END (* ERROR not-top-level *)
END Main.
