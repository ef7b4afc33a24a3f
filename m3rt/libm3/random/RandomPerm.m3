MODULE RandomPerm;

IMPORT RTAllocator, Random, Word;

TYPE
  Cursor = RECORD size, index: CARDINAL := 0 END;

  HighPublic = T OBJECT METHODS init (n: CARDINAL; r: Random.T): HighQuality END;
  LowPublic = T OBJECT METHODS init (n: CARDINAL; r: Random.T): LowQuality END;

REVEAL
  HighQuality = HighPublic BRANDED "RandomPerm.HighQuality" OBJECT
    cursor: Cursor;
    order : REF ARRAY OF CARDINAL; (* never changes, so copies share it *)
  OVERRIDES
    init  := InitHigh;
    size  := Size;
    index := Index;
    copy  := CopyHigh;
    next  := NextHigh;
  END;

  LowQuality = LowPublic BRANDED "RandomPerm.LowQuality" OBJECT
    cursor: Cursor;
    cipher: Cipher;
  OVERRIDES
    init  := InitLow;
    size  := Size;
    index := Index;
    copy  := CopyLow;
    next  := NextLow;
  END;

PROCEDURE CursorOf (p: T): Cursor =
  BEGIN
    TYPECASE p OF
    | HighQuality (high) => RETURN high.cursor
    ELSE RETURN NARROW(p, LowQuality).cursor
    END
  END CursorOf;

PROCEDURE Size (p: T): CARDINAL =
  BEGIN
    RETURN CursorOf(p).size
  END Size;

PROCEDURE Index (p: T): CARDINAL =
  BEGIN
    RETURN CursorOf(p).index
  END Index;

PROCEDURE Advance (VAR cursor: Cursor): CARDINAL RAISES {Exhausted} =
  BEGIN
    IF cursor.index = cursor.size THEN cursor.index := 0; RAISE Exhausted END;
    INC(cursor.index);
    RETURN cursor.index - 1
  END Advance;

PROCEDURE OrDefault (r: Random.T): Random.T =
  BEGIN
    IF r = NIL THEN RETURN NEW(Random.Default).init() ELSE RETURN r END
  END OrDefault;

PROCEDURE NewLike (p: T): T =
  <* FATAL ANY *> (* running out of memory, as in NEW *)
  BEGIN
    RETURN RTAllocator.NewTraced(TYPECODE(p))
  END NewLike;

(*------------------------------------------------------ high quality ---*)

PROCEDURE Fill (VAR perm: ARRAY OF CARDINAL; r: Random.T) =
  BEGIN
    r := OrDefault(r);
    FOR i := 0 TO LAST(perm) DO
      WITH j = r.integer(0, i) DO
        perm[i] := perm[j];
        perm[j] := i
      END
    END
  END Fill;

PROCEDURE InitHigh (p: HighQuality; n: CARDINAL; r: Random.T): HighQuality =
  BEGIN
    p.cursor := Cursor{size := n};
    p.order := NEW(REF ARRAY OF CARDINAL, n);
    Fill(p.order^, r);
    RETURN p
  END InitHigh;

PROCEDURE CopyHigh (p: HighQuality): T =
  VAR copy: HighQuality := NewLike(p);
  BEGIN
    copy.cursor := p.cursor;
    copy.order := p.order;
    RETURN copy
  END CopyHigh;

PROCEDURE NextHigh (p: HighQuality): CARDINAL RAISES {Exhausted} =
  BEGIN
    RETURN p.order[Advance(p.cursor)]
  END NextHigh;

(*------------------------------------------------------- low quality ---*)

TYPE
  Cipher = RECORD
    bits  : CARDINAL;
    rounds: ARRAY [1 .. 3] OF RECORD oddFactor, addend: Word.T END;
  END;
  (* Permutes the numbers of so many bits, since each of its steps does. *)

PROCEDURE Encipher (READONLY cipher: Cipher; x: CARDINAL): CARDINAL =
  BEGIN
    FOR i := FIRST(cipher.rounds) TO LAST(cipher.rounds) DO
      WITH round = cipher.rounds[i] DO
        x := Word.Extract(Word.Plus(Word.Times(x, round.oddFactor), round.addend), 0, cipher.bits)
      END;
      x := Word.Xor(x, Word.RightShift(x, (cipher.bits + 1) DIV 2))
    END;
    RETURN x
  END Encipher;

PROCEDURE InitLow (p: LowQuality; n: CARDINAL; r: Random.T): LowQuality =
  BEGIN
    r := OrDefault(r);
    p.cursor := Cursor{size := n};
    p.cipher.bits := 1;
    WHILE Word.RightShift(n, p.cipher.bits) # 0 DO INC(p.cipher.bits) END;
    FOR i := FIRST(p.cipher.rounds) TO LAST(p.cipher.rounds) DO
      p.cipher.rounds[i].oddFactor := Word.Or(r.integer(), 1);
      p.cipher.rounds[i].addend := r.integer()
    END;
    RETURN p
  END InitLow;

PROCEDURE CopyLow (p: LowQuality): T =
  VAR copy: LowQuality := NewLike(p);
  BEGIN
    copy.cursor := p.cursor;
    copy.cipher := p.cipher;
    RETURN copy
  END CopyLow;

PROCEDURE NextLow (p: LowQuality): CARDINAL RAISES {Exhausted} =
  VAR x := Advance(p.cursor);
  BEGIN
    (* Following the cycle back into the range permutes the range. *)
    REPEAT x := Encipher(p.cipher, x) UNTIL x < p.cursor.size;
    RETURN x
  END NextLow;

BEGIN
END RandomPerm.
