GENERIC INTERFACE Stack(Elem);
CONST Brand = "stack of " & Elem.Brand;
TYPE T <: REFANY; Items = REF ARRAY OF Elem.T;
EXCEPTION Empty;
VAR made := 0;
PROCEDURE New(): T;
PROCEDURE Push(s: T; READONLY x: Elem.T);
PROCEDURE Pop(s: T): Elem.T RAISES {Empty};
PROCEDURE Show(s: T): TEXT;
END Stack.
