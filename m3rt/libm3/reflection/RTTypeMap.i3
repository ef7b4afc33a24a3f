INTERFACE RTTypeMap;
(* Visiting the scalars that make up a referent. *)

TYPE
  T = ADDRESS;

  Kind = {Ref, UntracedRef, Proc, Real, Longreal, Extended,
          Int_1, Int_2, Int_4, Int_8,     (* ordinals of so many bytes, with negative values *)
          Word_1, Word_2, Word_4, Word_8, (* and without *)
          Int_Field, Word_Field,          (* packed ordinals of other sizes or places *)
          Set};
  Mask = SET OF Kind;

  Visitor <: V_;
  V_ = OBJECT METHODS apply (field: ADDRESS; k: Kind) RAISES ANY END;

PROCEDURE WalkRef (r: REFANY; m: Mask; v: Visitor) RAISES ANY;
(* In order of address, call "v.apply" for each scalar in "r^" whose kind is
   in "m", with the address of its first byte. Unions are passed over, and so
   are NIL and the texts that the runtime made. *)

END RTTypeMap.
