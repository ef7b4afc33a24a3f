(* Types that differ only in having a default, or in packing that moves nothing, can be mixed. *)
MODULE Main;

IMPORT IO;

TYPE
  Bare = RECORD x, y: INTEGER END;
  Preset = RECORD x: INTEGER; y := 5 END;
  Nibble = BITS 4 FOR [0..15];
  Row = ARRAY [0..2] OF Nibble;
  Tight = ARRAY [0..1] OF BITS 12 FOR Row;
  Loose = ARRAY [0..1] OF BITS BITSIZE(Row) FOR Row;

PROCEDURE Swap (VAR pair: Bare) =
  BEGIN
    pair := Bare{pair.y, pair.x}
  END Swap;

PROCEDURE Show (READONLY rows: ARRAY OF ARRAY OF Nibble) =
  BEGIN
    FOR i := 0 TO LAST(rows) DO
      FOR j := 0 TO LAST(rows[i]) DO IO.PutInt(rows[i, j]) END
    END;
    IO.Put("\n")
  END Show;

VAR
  bare  : Bare;
  preset        := Preset{1};
  bares : ARRAY [0..1] OF Bare;
  tight         := Tight{Row{1, 2, 3}, Row{4, 5, 6}};
  plain : ARRAY [0..1] OF Row;
BEGIN
  bare := preset;                               (* WARNING non-standard *)
  Swap(preset);                                 (* WARNING non-standard *)
  bares := ARRAY OF Preset{preset, Preset{2}};  (* WARNING non-standard *)
  IO.PutInt(ORD(bare = Preset{1}));             (* WARNING non-standard *)
  IO.PutInt(bares[0].x * 1000 + bares[0].y * 100 + bares[1].x * 10 + bares[1].y);
  IO.Put("\n");
  Show(tight);                                  (* WARNING non-standard *)
  plain := Loose{tight[1], tight[0]};           (* WARNING non-standard *)
  Show(ARRAY OF ARRAY OF Nibble{plain[0], plain[1]})
END Main.
