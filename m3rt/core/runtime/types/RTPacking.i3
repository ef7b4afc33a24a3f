INTERFACE RTPacking;
(* The rules by which a machine lays out data. Sizes are in bits. *)

TYPE
  T = RECORD
    word_size    : CARDINAL; (* of an INTEGER *)
    long_size    : CARDINAL; (* of a LONGINT *)
    max_align    : CARDINAL; (* the strictest alignment of any type *)
    struct_align : CARDINAL; (* the least alignment of a record *)
    float        : FloatKind;
    little_endian: BOOLEAN;
    lazy_align   : BOOLEAN;  (* packed fields may cross a word's end *)
    widechar_size: CARDINAL;
    small_sets   : BOOLEAN;  (* a set may take less than a word *)
  END;

  FloatKind = {IEEE, VAX, other};

PROCEDURE Local (): T;
(* The rules of the running program. *)

PROCEDURE Encode (READONLY t: T): INTEGER;
PROCEDURE Decode (i: INTEGER): T;
(* Each undoes the other, on any machine. It is a checked runtime error to
   encode a size other than 8, 16, 32 or 64. *)

END RTPacking.
