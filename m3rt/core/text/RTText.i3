UNSAFE INTERFACE RTText;
(* The representations of texts, and access to characters without a copy. *)

IMPORT TextClass, Word;

PROCEDURE View (t: TEXT): TextClass.Info;
(* Where the characters of "t" lie in a row; "start" is never NIL. They must
   not be changed, and need not end in a zero. They stay in place as long as
   a local variable points at one of them. *)

PROCEDURE Terminated (t: TEXT): ADDRESS;
(* The address of the CHARs of "t", if they lie in a row with a zero after
   them for as long as "t" lives. Otherwise NIL. *)

PROCEDURE Create (length: CARDINAL; wide: BOOLEAN := FALSE): Flat;
(* A text of "length" zero characters, which the caller overwrites before
   the text is first used. *)

PROCEDURE FromString (string: ADDRESS): TEXT;
(* A copy of the CHARs at "string", up to the first zero; NIL for NIL. *)

PROCEDURE StartsWith (string: ADDRESS; prefix: TEXT): BOOLEAN;
(* Whether such a string starts with the narrow text "prefix". *)

TYPE
  Flat = TEXT BRANDED "RTText.Flat" OBJECT length: CARDINAL; chars: ADDRESS END;
  Narrow <: Flat; (* "chars" is the address of "length" CHARs *)
  Wide <: Flat;   (* or of "length" WIDECHARs *)

  Chars = UNTRACED REF ARRAY [0 .. MaxLength - 1] OF CHAR;
  WideChars = UNTRACED REF ARRAY [0 .. MaxLength - 1] OF WIDECHAR;

CONST
  CharBytes = ARRAY (* wide *) BOOLEAN OF CARDINAL{BYTESIZE(CHAR), BYTESIZE(WIDECHAR)};
  MaxLength = Word.LeftShift(1, MIN(Word.Size - 4, 46));
  MaxShort = 119;
(* A narrow text of at most "MaxShort" characters holds them itself. Other
   flat texts are literals, or slices of a "Store". *)

TYPE
  Store = REF RECORD
    chars    : REF ARRAY OF CHAR; (* the bytes of CHARs or of WIDECHARs *)
    low, high: INTEGER;           (* addresses *)
  END;
  (* The characters from "low" up to "high" belong to texts and never change.
     A thread claims more by moving either bound outwards, atomically. A
     bound of 0 cannot be moved. *)

PROCEDURE NewStore (before, length, after: CARDINAL; wide: BOOLEAN): Store;
(* A store with "length" characters claimed, and room for "before" and
   "after" more at its two ends. *)

PROCEDURE StoreOf (t: TEXT): Store;
(* NIL unless "t" is a slice. *)

PROCEDURE Slice (store: Store; chars: ADDRESS; length: CARDINAL; wide: BOOLEAN): Flat;
(* The text of "length" claimed characters of "store", from "chars" on. *)

PROCEDURE Copy (t: TEXT; start, count: CARDINAL; to: ADDRESS; wide: BOOLEAN);
(* Copy "count" characters of "t", from index "start" on, converting them to
   the width that "wide" asks for. They must exist. *)

END RTText.
