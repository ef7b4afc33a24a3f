INTERFACE Atom;
(* Interned texts: equal texts have the same atom, so "=" compares atoms in
   constant time. Any thread may call these procedures. Atoms are never
   collected. *)

TYPE T <: REFANY;

CONST Brand = "Atom-1.0";

PROCEDURE FromText (t: TEXT): T;
PROCEDURE ToText (a: T): TEXT;

PROCEDURE Equal (a1, a2: T): BOOLEAN;

PROCEDURE Hash (a: T): INTEGER;
(* Depends only on the text of "a". *)

PROCEDURE Compare (a1, a2: T): [-1 .. 1];
(* A checked runtime error, since atoms have no order. It lets generics be
   instantiated; their clients must supply a comparison of their own. *)

END Atom.
