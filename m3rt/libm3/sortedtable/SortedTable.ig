GENERIC INTERFACE SortedTable (Key, Tbl);
(* Tables that keep their keys in order. "Tbl" is "Table(Key, Value)", whose
   rules apply here too. "Key" also declares a total order,

|    PROCEDURE Compare (a, b: T): [-1 .. 1];

   whose parameters may also be READONLY. *)

CONST
  Brand = "(Sorted " & Tbl.Brand & ")";
  DefaultBrand = "(Default " & Brand & ")";

TYPE
  T = Tbl.T OBJECT
      METHODS
        iterateOrdered (up: BOOLEAN := TRUE): Iterator;
        (* Visit the entries by rising keys, or by falling ones. *)
      END;

  Iterator = Tbl.Iterator OBJECT
             METHODS
               seek (READONLY key: Key.T);
               (* Move forward or back, so that "next" yields "key" if it is
                  there, or else the first key past it. It is a checked runtime
                  error once "next" has returned FALSE. *)
             END;

  Default <: T OBJECT
             METHODS
               init (): Default;
               (* Make the table empty. *)

               keyCompare (READONLY k1, k2: Key.T): [-1 .. 1];
               (* "Key.Compare", unless a subtype overrides it. *)
             END;
  (* A balanced tree. "next" takes constant time, and the other operations
     O(log n) at worst. "iterate" visits by rising keys. *)

END SortedTable.
