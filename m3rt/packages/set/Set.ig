GENERIC INTERFACE Set(Elem);
(* Mutable sets of "Elem.T". "Elem" declares

| CONST Brand: TEXT;
| TYPE T;  (* not an open array *)
| PROCEDURE Equal (a, b: T): BOOLEAN;

   Values that are "Equal" count as one element. "T" is abstract: "SetDef"
   and "SetList" have the subtypes to allocate, and sets of different subtypes
   can be combined. Another subtype must supply "fromArray", "copy", "member",
   "insert", "delete", "size" and "iterate".

   Sets do no locking. While a set is being changed, no other thread may use
   it, and a change spoils its iterators. *)

CONST Brand = "(Set " & Elem.Brand & ")";

TYPE
  T <: Public;
  Public = OBJECT
           METHODS
             fromArray (READONLY a: ARRAY OF Elem.T): T;
             (* Make the set hold just the elements of "a", and return it. *)

             copy (): T;

             member (e: Elem.T): BOOLEAN;
             insert (e: Elem.T): BOOLEAN;
             delete (e: Elem.T): BOOLEAN;
             (* Each returns whether "e" was in the set before the call. *)

             size    (): CARDINAL;
             isEmpty (): BOOLEAN;

             subset    (s2: T): BOOLEAN; (* "s2" has all its elements *)
             equal     (s2: T): BOOLEAN;
             intersect (s2: T): BOOLEAN; (* they share an element *)

             union        (s2: T): T;
             intersection (s2: T): T;
             diff         (s2: T): T;
             (* These return a new set, of the same kind as this one. *)

             unionD        (s2: T): T;
             intersectionD (s2: T): T;
             diffD         (s2: T): T;
             (* These change this set and return it. "s2" may be this set. *)

             iterate (): Iterator;
           END;

  Iterator = OBJECT
             METHODS
               next (VAR e: Elem.T): BOOLEAN;
               (* Set "e" to an element not yet seen and return TRUE. If none is
                  left, return FALSE; another call is then a checked runtime
                  error. *)
             END;

PROCEDURE Equal (s1, s2: T): BOOLEAN;
(* "s1.equal(s2)", so that a set can be an element in turn. *)

END Set.
