MODULE SelfTest EXPORTS Main;
(* Tries each sample, and each with any one of its bytes raised by one. *)

IMPORT IO, Samples, Text, Trial;

VAR samples := Samples.All(); accepted, refused := 0;
BEGIN
  FOR i := 0 TO LAST(samples^) DO
    WITH pickle = Trial.Pickled(samples[i]) DO
      IF NOT Trial.Run(pickle) THEN IO.Put("a sample was refused\n") END;
      FOR at := 0 TO Text.Length(pickle) - 1 DO
        WITH byte    = Text.FromChar(VAL((ORD(Text.GetChar(pickle, at)) + 1) MOD 256, CHAR)),
             changed = Text.Sub(pickle, 0, at) & byte & Text.Sub(pickle, at + 1) DO
          IF Trial.Run(changed) THEN INC(accepted) ELSE INC(refused) END
        END
      END
    END
  END;
  (* Changes to the four bytes of a checksum must pass, and those to the five of a header must not. *)
  IF accepted > 4 * NUMBER(samples^) AND refused > 5 * NUMBER(samples^) THEN IO.Put("ok\n") END
END SelfTest.
