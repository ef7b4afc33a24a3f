GENERIC INTERFACE Table (Key, Value);
(* Maps from keys to values. "Key" and "Value" each declare "T", which is not
   an open array, and a text constant "Brand". "Key" also declares

|    PROCEDURE Equal (a, b: T): BOOLEAN;
|    PROCEDURE Hash (a: T): Word.T;

   whose parameters may also be READONLY. Equal keys must hash alike, and
   neither result may change while a key is in a table.

   A table has no lock. Threads may read it together, but "init", "put" and
   "delete" need it to themselves. *)

IMPORT Word;

CONST
  Brand = "(Table " & Key.Brand & " " & Value.Brand & ")";
  DefaultBrand = "(Default " & Brand & ")";

TYPE
  T = OBJECT
      METHODS
        get (READONLY k: Key.T; VAR v: Value.T): BOOLEAN;
        (* If "k" has a value, set "v" to it and return TRUE. Otherwise leave
           "v" alone. *)

        put (READONLY k: Key.T; READONLY v: Value.T): BOOLEAN;
        (* Give "k" the value "v", and return whether it had one before. *)

        delete (READONLY k: Key.T; VAR v: Value.T): BOOLEAN;
        (* Like "get", but also remove "k". *)

        size (): CARDINAL;

        iterate (): Iterator;
        (* Visit each entry once, in no promised order. *)
      END;

  Iterator = OBJECT
             METHODS
               init (): Iterator;
               (* Start again. *)

               next (VAR k: Key.T; VAR v: Value.T): BOOLEAN;
               (* Yield an entry, or return FALSE if none is left. To call it
                  again after that is a checked runtime error. *)
             END;
  (* While an iterator is in use, its table should not change. A "Default"
     does allow "put" and "delete" of the key last yielded. *)

  Default <: T OBJECT
             METHODS
               init (sizeHint: CARDINAL := 0): Default;
               (* Make the table empty, with room for "sizeHint" keys. *)

               keyEqual (READONLY k1, k2: Key.T): BOOLEAN;
               keyHash  (READONLY k: Key.T): Word.T;
               (* "Key.Equal" and "Key.Hash", unless a subtype overrides them. *)
             END;
  (* A hash table. It scrambles hashes itself, so they need only differ, not
     look random. Operations take constant time on average. It iterates in the
     order in which keys were added. *)

END Table.
