INTERFACE ParseParams;
(* Parsing of the command line. A program asks for its options in the order
   that suits it, wherever the user put them, and then for the rest:

| VAR pp := NEW(ParseParams.T).init(Stdio.stderr);
| BEGIN
|   verbose := pp.keywordPresent("-v");
|   IF pp.keywordPresent("-jobs") THEN jobs := pp.getNextInt(1, 64) END;
|   pp.skipParsed();
|   file := pp.getNext();
|   pp.finish()
| END

   Every method that raises "Error" first says why on the parser's writer. *)

IMPORT Wr;

EXCEPTION Error;

TYPE
  T <: Public;
  Public =
    OBJECT
      arg   : REF ARRAY OF TEXT;    (* the command's name, then its arguments *)
      parsed: REF ARRAY OF BOOLEAN; (* which of them have been taken *)
      next  : CARDINAL;             (* the index that "getNext" looks at *)
    METHODS
      init (wr: Wr.T): T;
      (* Start on this process's arguments, with only the command's name taken
         and "next = 1". Messages go to "wr", or nowhere if it is NIL. *)

      keywordPresent (key: TEXT): BOOLEAN;
      (* If an argument not yet taken equals "key", take the first such, put
         "next" just after it, and return TRUE. *)

      getKeyword (key: TEXT) RAISES {Error};
      (* Likewise, for a keyword that must be there. *)

      getNext (): TEXT RAISES {Error};
      (* Take and return "arg[next]", and advance "next". It must exist and not
         have been taken. *)

      testNext (key: TEXT): BOOLEAN;
      (* If "getNext" would return "key", call it and return TRUE. *)

      getNextInt (min := FIRST(INTEGER); max := LAST(INTEGER)): INTEGER RAISES {Error};
      getNextReal (min := FIRST(REAL); max := LAST(REAL)): REAL RAISES {Error};
      getNextLongReal (min := FIRST(LONGREAL); max := LAST(LONGREAL)): LONGREAL RAISES {Error};
      (* "getNext", for a number that "Scan" accepts, from "min" to "max". *)

      error (msg: TEXT) RAISES {Error};
      (* Print "msg" and raise "Error". *)

      skipParsed () RAISES {Error};
      (* Put "next" at the first argument not yet taken. None after it may have
         been taken. *)

      finish () RAISES {Error};
      (* Check that every argument has been taken. *)
    END;

END ParseParams.
