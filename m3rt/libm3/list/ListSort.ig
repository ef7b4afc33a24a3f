GENERIC INTERFACE ListSort (Elem, ElemList);
(* "ElemList" is "List(Elem)". "Elem" also declares a total order,

|    PROCEDURE Compare (a, b: T): [-1 .. 1];

   with parameters of any mode. *)

CONST Brand = "(ListSort " & Elem.Brand & ")";

TYPE T = ElemList.T;

PROCEDURE Sort (l: T; c := Elem.Compare): T;
PROCEDURE SortD (l: T; c := Elem.Compare): T;
(* The elements of "l", rising by "c", in new cells or in those of "l". Equal
   elements keep their order. Any input takes O(n log n) time. *)

END ListSort.
