INTERFACE RT0;
(* The static data that the compiler lays down for the runtime. The
   compiler finds these types and their fields by name, and takes sizes and
   offsets from these declarations, so this is their only definition.

   A traced reference, or an untraced object, is the address of its
   referent's first byte, which is a multiple of 8. The word before it holds
   its "Type", and never changes. "HeaderBytes" are set aside for that word
   on every target. An untraced "REF" has no header.

   An object's fields follow those of its supertype. An open array is one
   INTEGER for the length of each open dimension, then its elements. Text
   literals have headers too, but lie outside the heap. *)

CONST
  HeaderBytes = 8;
  MaxBufferedObject = 4096; (* bytes; a larger one would waste too much of the buffer before it *)
  NilTypecode = 0;
  TextLitTypecode = 1; (* of a text literal that is not wide *)

TYPE
  Typecode = CARDINAL;
  String = UNTRACED REF CHAR; (* ends at the first '\000' *)
  Fingerprint = ARRAY [0 .. 7] OF BITS 8 FOR [0 .. 255];

  Kind = {Ref, Array, Object};

  BrandPtr = UNTRACED REF RECORD length: INTEGER; chars: ARRAY [0 .. 16_FFFFFF] OF CHAR END;
  (* Only "length" of the characters exist, and then a '\000'. *)

  Type = UNTRACED REF TypeDescriptor;
  TypeDefn = Type; (* CM3's name *)
  TypeDescriptor = RECORD
    typecode   : Typecode;
    subtypes   : CARDINAL;    (* its proper subtypes have so many codes just below *)
    dataBytes  : CARDINAL;    (* of the referent; for an Array, up to the first element *)
    rank       : CARDINAL;    (* open dimensions; 0 unless it is an Array *)
    elementBits: CARDINAL;    (* from one element of an Array to the next *)
    refs       : RefMap;      (* of the referent, or of one element of an Array; NIL if none *)
    refWords   : INTEGER;     (* bit i tells that word i is in "refs"; 0 if a word cannot tell all *)
    initialize : Initializer; (* NIL if zeroed memory will do *)
    parent     : Type;        (* NIL except for proper subtypes of the two ROOTs *)
    name       : String;
    brand_ptr  : BrandPtr;    (* NIL unless one was spelled out *)
    shape      : Shape;       (* of the referent, or of one element of an Array *)
    fingerprint: Fingerprint; (* of the structure, seen through opaque types; the same on all targets *)
    kind       : Kind;
    traced     : BOOLEAN;
  END;
  (* There is one for NULL, each traced REF type and each object type. An
     object type's methods follow it directly, one address each. *)

  Initializer = PROCEDURE (data: ADDRESS);
  (* Give the zeroed referent its initial value. An Array has its lengths
     already. *)

  RefMap = UNTRACED REF RefRun;
  RefRun = RECORD
    offset, count, stride: CARDINAL; (* "count" items, "stride" bytes apart, from byte "offset" *)
    item                 : RefMap;   (* each item's map; NIL if an item is one traced reference *)
    last                 : BOOLEAN;  (* if not, another run follows directly *)
  END;
  (* Where a variable holds traced references. A boxed union counts as one,
     though it may be a small integer or the address of a static cell. *)

  ShapeKind = {Ordinal, Real, LongReal, Set, Record, Array, Reference, Untraced, Procedure, Union};

  Flavor = {Plain, Boolean, Char, Enumeration, Longint, Extended};
  (* Tells apart the types of one kind. Only a subrange of LONGINT has the
     flavor of its base. *)

  Shape = UNTRACED REF ShapeDescriptor;
  ShapeDescriptor = RECORD
    kind       : ShapeKind;
    flavor     : Flavor;
    bits       : CARDINAL;           (* that it takes where it stands *)
    first, last: LONGINT;            (* the values of an Ordinal, or the possible members of a Set *)
    count      : CARDINAL;           (* the fields of a Record, or the elements of an Array *)
    parts      : UNTRACED REF Part;  (* "count" fields, or the first element *)
    target     : Type;               (* of a Reference; NIL for REFANY *)
  END;
  Part = RECORD bitOffset: CARDINAL; shape: Shape END;
  (* The full structure of a variable. An object's is a Record of all its
     fields, inherited ones first. Only a program that holds the interface
     "RTShape" has shapes; in others they are NIL.

     A Union has "count" variants. "last" is the greatest tag of its base
     type, and "first" is 1 if it is boxed. A variant's "bitOffset" is its
     tag, and its "shape" is NIL or the Reference to its cell. *)

  ExceptionPtr = UNTRACED REF ExceptionDescriptor;
  ExceptionDescriptor = RECORD
    name    : String; (* qualified *)
    implicit: BOOLEAN;
  END;
  (* Its address is the exception's identity, and is what the type tables
     of landing pads hold. *)

  ActivationPtr = UNTRACED REF RaiseActivation;
  RaiseActivation = RECORD exception: ExceptionPtr; module: ModulePtr; line: INTEGER END;
  ModulePtr = UNTRACED REF ModuleInfo;
  ModuleInfo = RECORD file: String END;
  (* A RAISE, as "Compiler.ThisException" tells of it. "module" is NIL if its
     place is not known. *)

  Root = RECORD address: ADDRESS; refs: RefMap END;

  Module = UNTRACED REF ModuleDescriptor;
  ModuleDescriptor = RECORD
    name     : String;
    body     : PROCEDURE () RAISES ANY; (* NIL for the one that holds the interfaces' variables *)
    roots    : UNTRACED REF Root;       (* the global variables that are traced *)
    rootCount: CARDINAL;
  END;

  Program = UNTRACED REF ProgramDescriptor;
  ProgramDescriptor = RECORD
    modules    : UNTRACED REF Module; (* in the order of initialization *)
    moduleCount: CARDINAL;
    types      : UNTRACED REF Type;   (* by typecode *)
    typeCount  : CARDINAL;
  END;

  AllocationBuffer = RECORD next, limit: ADDRESS END;
  (* Each thread has one, as the thread-local C variable "m3_buffer"
     (initial-exec model). The memory from "next" up to "limit" is zeroed,
     and both start as NIL. To allocate "n" bytes, header included and
     rounded up to a multiple of 8, compiled code tests that
     "n <= limit - next", writes the header and any array lengths, and only
     then adds "n" to "next". A signal may stop it between any two steps.
     If the test fails, or "n > MaxBufferedObject", it calls "RTHooks". *)

END RT0.
