UNSAFE INTERFACE RTRegion;
(* The traced heap is a set of regions, each mapped at a multiple of
   "ChunkBytes". A region is a chunk, which holds many objects, or a huge
   region, which holds one. All calls need the heap lock. *)

IMPORT RT0, Word;

CONST
  ChunkShift = 22;
  ChunkBytes = Word.LeftShift(1, ChunkShift);
  LineBytes = 128;
  GranuleBytes = 8; (* objects start at multiples of this *)
  Lines = ChunkBytes DIV LineBytes;
  Granules = ChunkBytes DIV GranuleBytes;

  FirstLine = BYTESIZE(Header) DIV LineBytes + 1; (* the header fills those before it *)
  MaxChunkObject = ChunkBytes DIV 4;              (* bytes; a larger object is huge *)
  HugeOffset = 256;                               (* a huge region's object starts soon after *)

TYPE
  Line = {Free,     (* nothing in it is in use *)
          Indexed,  (* "marks" shows where its objects start *)
          RunStart, (* a run starts at the last of its marks *)
          Run};     (* the run goes on *)
  (* A run is a stretch that was handed to an allocator. It holds objects
     without gaps, then zeros. *)

  T = UNTRACED REF Header;
  Header = RECORD
    bytes  : INTEGER;
    next   : T;
    huge   : BOOLEAN;
    extent : INTEGER; (* lines from this one on are free, and have no marks *)
    start  : INTEGER; (* the offset of a huge region's object *)
    marks  : ARRAY [0 .. Granules DIV Word.Size - 1] OF Word.T; (* a bit for each granule *)
    lines  : ARRAY [0 .. Lines - 1] OF Line;
  END;
  (* A huge region has only as much of this as fits before "HugeOffset",
     which includes its object's mark. *)

VAR (* READONLY *) mappedBytes, peakBytes: INTEGER;

PROCEDURE NewChunk (): T;
PROCEDURE NewHuge (objectBytes: INTEGER): T;
(* A zeroed region, or NIL if the heap limit or the system forbids it. *)

PROCEDURE Dispose (region: T);

PROCEDURE Find (address: ADDRESS): T;
(* The region that holds "address", or NIL. *)

(* What "Find" reads: a two-level table, which maps each "ChunkBytes" of a
   48-bit address space to the region that covers its start. *)

CONST LevelShift = 13; LevelSize = Word.LeftShift(1, LevelShift);

TYPE
  Entry = RECORD region: T; end: ADDRESS END; (* both NIL if there is none *)
  Leaf = UNTRACED REF ARRAY [0 .. LevelSize - 1] OF Entry;

VAR (* READONLY *) leaves: ARRAY [0 .. LevelSize - 1] OF Leaf;

(* Below, an "offset" counts bytes from the region's start to an object's
   start, which is "RT0.HeaderBytes" before its referent. *)

PROCEDURE IsMarked (region: T; offset: INTEGER): BOOLEAN;
PROCEDURE SetMark (region: T; offset: INTEGER);
PROCEDURE ClearMark (region: T; offset: INTEGER);

PROCEDURE NextMark (chunk: T; offset: INTEGER): INTEGER;
(* The first marked offset from "offset" on, or the end of the extent. *)

PROCEDURE PreviousMark (chunk: T; offset: INTEGER): INTEGER;
(* The last marked offset up to "offset". It may be -1 instead if a free line
   lies between the two, and is -1 if there is none. *)

PROCEDURE Referent (region: T; offset: INTEGER): ADDRESS;

PROCEDURE TypeOf (referent: ADDRESS): RT0.Type;
(* What its header holds. This and the next two need no lock. *)

PROCEDURE Elements (referent: ADDRESS): INTEGER;
(* The product of an open array's lengths. *)

PROCEDURE ObjectBytes (type: RT0.Type; elements: INTEGER): INTEGER;
(* The room that an object takes, header and padding included. *)

PROCEDURE SizeOf (referent: ADDRESS): INTEGER;
(* Likewise, for one that exists. *)

END RTRegion.
