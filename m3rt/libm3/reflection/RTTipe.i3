INTERFACE RTTipe;
(* The structure of a traced type's referent, as a tree. Sizes, alignments
   and offsets are in bits.

   A component declared with "BITS n FOR" is described by its base type, with
   "n" as its size, so no "Packed" occurs. A WIDECHAR is an "Enum". Every
   untraced reference is an "Address", and so is a union. *)

IMPORT RT0, RTPacking;

TYPE
  Kind = {Address, Array, Boolean, Cardinal, Char, Enum, Extended, Integer, Longcard, Longint,
          Longreal, Null, Object, OpenArray, Packed, Proc, Real, Record, Ref, Refany, Set,
          Subrange, UntracedRef};

CONST
  BuiltinKinds = SET OF Kind{Kind.Address, Kind.Boolean .. Kind.Char, Kind.Extended .. Kind.Null,
                             Kind.Proc, Kind.Real, Kind.Refany};

TYPE
  T = OBJECT kind: Kind; size, align: INTEGER := 0 END;

  Builtin = T OBJECT END; (* for the "BuiltinKinds" *)
  Enum = T OBJECT n_elts: INTEGER END;
  Set = T OBJECT n_elts: INTEGER END;
  Packed = T OBJECT n_bits: INTEGER; base: T END;

  Subrange = T OBJECT min, max: DoubleInt END;
  DoubleInt = RECORD Lo, Hi: INTEGER END; (* the two words of a signed number *)

  Array = T OBJECT n_elts: INTEGER; element: T; elt_pack: INTEGER END;
  OpenArray = T OBJECT n_dimensions: INTEGER; element: T; elt_pack: INTEGER END;
  (* Each element starts "elt_pack" bits after the one before. *)

  Field = REF RECORD type: T; next: Field; offset: INTEGER := 0 END;
  Record = T OBJECT fields: Field END;
  Object = T OBJECT super: RT0.TypeDefn; fields: Field; field_size, field_align: INTEGER END;
  (* "fields" are those that the type adds to "super". Their offsets count
     from the object's address, and they end within "field_size" of it. *)

  Ref = T OBJECT traced: BOOLEAN; uid: INTEGER; self: RT0.TypeDefn END;
  (* "uid" is the typecode of "self". *)

PROCEDURE Get (typecode: INTEGER; READONLY packing: RTPacking.T): T;
(* The referent of that type, or NIL if the type is untraced or NULL. It is a
   checked runtime error unless "packing" is "RTPacking.Local()". *)

END RTTipe.
