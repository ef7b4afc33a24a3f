INTERFACE Axis;
(* The two axes of the plane. *)

IMPORT Word;

TYPE T = {Hor, Ver};

CONST Other = ARRAY T OF T{T.Ver, T.Hor};

PROCEDURE Equal (a, b: T): BOOLEAN;
PROCEDURE Compare (a, b: T): [-1 .. 1];
PROCEDURE Hash (a: T): Word.T;
(* For use with generics. "Hor" is less than "Ver". *)

END Axis.
