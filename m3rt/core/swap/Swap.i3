INTERFACE Swap;
(* Byte order, for code that reads or writes binary formats. *)

TYPE Endian = {Big, Little};

PROCEDURE GetEndian (): Endian;
(* That of the running program. *)

<* OBSOLETE *> VAR endian: Endian; (* use "GetEndian" *)

CONST FirstInt32 = -16_7FFFFFFF - 1;

TYPE
  Int16  = BITS 16 FOR [-16_8000 .. 16_7FFF];
  UInt16 = BITS 16 FOR [0 .. 16_FFFF];
  Int32  = BITS 32 FOR [FirstInt32 .. 16_7FFFFFFF];

  (* Both of these take 64 bits on every target, so code for either word size
     may LOOPHOLE them. *)
  Int64On32 = RECORD a, b: Int32 END;
  Int64On64 = RECORD v: INTEGER; pad: Int64Pad := Int64Pad{} END;
  Int64Pad = BITS 64 - BITSIZE(INTEGER) FOR SET OF [0 .. 63 - BITSIZE(INTEGER)];

PROCEDURE Swap2 (i: Int16): Int16;
PROCEDURE Swap2U (i: UInt16): UInt16;
PROCEDURE Swap4 (i: Int32): Int32;
PROCEDURE Swap8 (READONLY i: Int64On32): Int64On32;
PROCEDURE SwapInt (i: INTEGER): INTEGER;
(* The value whose bytes are those of "i" in reverse. *)

END Swap.
