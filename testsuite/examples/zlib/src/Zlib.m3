UNSAFE MODULE Zlib;

IMPORT Ctypes, M3toC, Text, Word, ZlibC;

TYPE Bytes = REF ARRAY OF CHAR;

PROCEDURE Compress (plain: TEXT): TEXT RAISES {Error} =
  VAR from := BytesOf(plain); room := ZlibC.compressBound(NUMBER(from^)); to := NEW(Bytes, room);
  BEGIN
    Check(ZlibC.compress(to^, room, from^, NUMBER(from^)));
    RETURN Text.FromChars(SUBARRAY(to^, 0, room))
  END Compress;

PROCEDURE Expand (compressed: TEXT): TEXT RAISES {Error} =
  VAR from := BytesOf(compressed); to := NEW(Bytes, 256); room: Ctypes.unsigned_long; status: Ctypes.int;
  BEGIN
    REPEAT
      to := NEW(Bytes, 4 * NUMBER(to^));
      room := NUMBER(to^);
      status := ZlibC.uncompress(to^, room, from^, NUMBER(from^))
    UNTIL status # ZlibC.BufferTooSmall;
    Check(status);
    RETURN Text.FromChars(SUBARRAY(to^, 0, room))
  END Expand;

PROCEDURE Checksum (bytes: TEXT): Word.T =
  BEGIN
    RETURN ZlibC.crc32(0, BytesOf(bytes)^, Text.Length(bytes))
  END Checksum;

PROCEDURE BytesOf (text: TEXT): Bytes =
  VAR bytes := NEW(Bytes, Text.Length(text));
  BEGIN
    Text.SetChars(bytes^, text);
    RETURN bytes
  END BytesOf;

PROCEDURE Check (status: Ctypes.int) RAISES {Error} =
  BEGIN
    IF status # ZlibC.Ok THEN RAISE Error(M3toC.CopyStoT(ZlibC.zError(status))) END
  END Check;

BEGIN
END Zlib.
