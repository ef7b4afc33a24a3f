INTERFACE PickleStubs;
(* For specials: values of the basic types, in a form that every target can
   read. Each "In" procedure takes what the "Out" of the same name wrote. It
   raises "Pickle.Error" if the input ends, or the value is outside the given
   bounds. Arrays are written without their length. *)

IMPORT Pickle2 AS Pickle, Rd, Thread, Wr;
FROM Swap IMPORT Int32;

TYPE
  Byte8 = BITS 8 FOR [0 .. 255];
  UInt32 = BITS 32 FOR [0 .. 16_7FFFFFFF];

CONST
  ReplacementWt = 16_FFFD; (* is read for a character that WIDECHAR lacks *)
  OutWord = OutInteger;
  OutLongWord = OutLongint;

PROCEDURE OutRef (writer: Pickle.Writer; r: REFANY) RAISES {Pickle.Error, Wr.Failure, Thread.Alerted};
PROCEDURE InRef (reader: Pickle.Reader; tc := -1): REFANY
  RAISES {Pickle.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
(* "writer.write" and "reader.read". Unless "tc" is -1, the value must be of
   that type. *)

PROCEDURE OutInteger (writer: Pickle.Writer; i: INTEGER) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutInt32 (writer: Pickle.Writer; i: Int32) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutCardinal (writer: Pickle.Writer; card: CARDINAL) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutLongint (writer: Pickle.Writer; i: LONGINT) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutLongcard (writer: Pickle.Writer; card: LONGCARD) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutByte (writer: Pickle.Writer; i: Byte8) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutBoolean (writer: Pickle.Writer; bool: BOOLEAN) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutReal (writer: Pickle.Writer; r: REAL) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutLongreal (writer: Pickle.Writer; card: LONGREAL) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutExtended (writer: Pickle.Writer; card: EXTENDED) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutChars (writer: Pickle.Writer; READONLY chars: ARRAY OF CHAR) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutWideChars (writer: Pickle.Writer; READONLY arr: ARRAY OF WIDECHAR) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutBytes (writer: Pickle.Writer; READONLY bytes: ARRAY OF Byte8) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE OutText (writer: Pickle.Writer; t: TEXT) RAISES {Wr.Failure, Thread.Alerted};
(* "t" may be NIL. It is not shared with other texts. *)

PROCEDURE InInteger (reader: Pickle.Reader; min := FIRST(INTEGER); max := LAST(INTEGER)): INTEGER
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InInt32 (reader: Pickle.Reader; min := FIRST(Int32); max := LAST(Int32)): Int32
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InCardinal (reader: Pickle.Reader; lim: CARDINAL := LAST(CARDINAL)): CARDINAL
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InLongint (reader: Pickle.Reader; min := FIRST(LONGINT); max := LAST(LONGINT)): LONGINT
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InLongcard (reader: Pickle.Reader; lim: LONGCARD := LAST(LONGCARD)): LONGCARD
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InByte (reader: Pickle.Reader; max := LAST(Byte8)): Byte8 RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InBoolean (reader: Pickle.Reader): BOOLEAN RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InReal (reader: Pickle.Reader): REAL RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InLongreal (reader: Pickle.Reader): LONGREAL RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InExtended (reader: Pickle.Reader): EXTENDED RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InChars (reader: Pickle.Reader; VAR chars: ARRAY OF CHAR) RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InWideChars (reader: Pickle.Reader; VAR chars: ARRAY OF WIDECHAR)
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InBytes (reader: Pickle.Reader; VAR bytes: ARRAY OF Byte8) RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InText (reader: Pickle.Reader): TEXT RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
PROCEDURE InWord (reader: Pickle.Reader; min := 0; max := -1): INTEGER
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted};
(* Its bounds are unsigned. A word from a narrower target is extended by its
   top bit. *)

PROCEDURE OutWC21 (wr: Wr.T; Wch: WIDECHAR) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE InWC21 (rd: Rd.T): UInt32 RAISES {Rd.EndOfFile, Rd.Failure, Thread.Alerted};
(* A character's code on any stream, in one to three bytes of seven bits, the
   lowest first. The top bit of a byte says that another follows. *)

END PickleStubs.
