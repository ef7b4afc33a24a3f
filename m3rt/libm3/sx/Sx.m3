MODULE Sx;
(* Reading and printing keep the open lists on a stack of their own, so that no
   input can exhaust the thread's. *)

IMPORT Atom, Rd, RefList, SxToken, Thread, Wr;

REVEAL Syntax = BRANDED "Sx.Syntax" REF ARRAY CHAR OF ReadMacro;

PROCEDURE FromChar (c: CHAR): REF CHAR =
  VAR box := NEW(REF CHAR);
  BEGIN
    box^ := c;
    RETURN box
  END FromChar;

PROCEDURE FromInt (i: INTEGER): REF INTEGER =
  VAR box := NEW(REF INTEGER);
  BEGIN
    box^ := i;
    RETURN box
  END FromInt;

PROCEDURE FromReal (r: REAL): REF REAL =
  VAR box := NEW(REF REAL);
  BEGIN
    box^ := r;
    RETURN box
  END FromReal;

PROCEDURE FromLongReal (r: LONGREAL): REF LONGREAL =
  VAR box := NEW(REF LONGREAL);
  BEGIN
    box^ := r;
    RETURN box
  END FromLongReal;

PROCEDURE FromExtended (r: EXTENDED): REF EXTENDED =
  VAR box := NEW(REF EXTENDED);
  BEGIN
    box^ := r;
    RETURN box
  END FromExtended;

PROCEDURE FromBool (b: BOOLEAN): Atom.T =
  BEGIN
    IF b THEN RETURN True ELSE RETURN False END
  END FromBool;

PROCEDURE CopySyntax (s: Syntax := NIL): Syntax =
  VAR copy := NEW(Syntax);
  BEGIN
    IF s # NIL THEN copy^ := s^ END;
    RETURN copy
  END CopySyntax;

PROCEDURE SetReadMacro (s: Syntax; ch: CHAR; m: ReadMacro) =
  BEGIN
    <* ASSERT NOT ch IN SxToken.Blanks AND ch # ';' *>
    s[ch] := m
  END SetReadMacro;

(* ----------------------------------------------------------------- reading *)

CONST
  Unfinished = "the input ends inside an expression";
  Unreadable = "the input cannot be read";

PROCEDURE Read (rd: Rd.T; syntax: Syntax := NIL): T RAISES {ReadError, Rd.EndOfFile, Thread.Alerted} =
  VAR ch: CHAR; expansion: RefList.T;
  BEGIN
    TRY
      LOOP
        ch := TokenStart(rd);
        IF syntax = NIL OR syntax[ch] = NIL THEN EXIT END;
        expansion := syntax[ch].read(rd, syntax);
        IF expansion # NIL THEN
          IF expansion.tail # NIL THEN RAISE ReadError("a read macro gave several expressions outside a list") END;
          RETURN expansion.head
        END
      END;
      IF ch = '(' THEN RETURN ReadDelimitedList(rd, ')', syntax) END;
      TRY RETURN SxToken.Read(rd, ch, ')') EXCEPT Rd.EndOfFile => RAISE ReadError(Unfinished) END
    EXCEPT
    | Rd.Failure => RAISE ReadError(Unreadable)
    END
  END Read;

TYPE OpenList = REF RECORD reversed: RefList.T := NIL; delimiter: CHAR; outer: OpenList END;

PROCEDURE ReadDelimitedList (rd: Rd.T; delim: CHAR; syntax: Syntax := NIL): RefList.T
  RAISES {ReadError, Thread.Alerted} =
  VAR open := NEW(OpenList, delimiter := delim, outer := NIL); ch: CHAR; finished: RefList.T;
  BEGIN
    TRY
      LOOP
        ch := TokenStart(rd, open.delimiter);
        IF ch = open.delimiter THEN
          finished := RefList.ReverseD(open.reversed);
          open := open.outer;
          IF open = NIL THEN RETURN finished END;
          open.reversed := RefList.Cons(finished, open.reversed)
        ELSIF syntax # NIL AND syntax[ch] # NIL THEN
          open.reversed := RefList.AppendD(RefList.Reverse(syntax[ch].read(rd, syntax)), open.reversed)
        ELSIF ch = '(' THEN
          open := NEW(OpenList, delimiter := ')', outer := open)
        ELSE
          open.reversed := RefList.Cons(SxToken.Read(rd, ch, open.delimiter), open.reversed)
        END
      END
    EXCEPT
    | Rd.EndOfFile => RAISE ReadError(Unfinished)
    | Rd.Failure => RAISE ReadError(Unreadable)
    END
  END ReadDelimitedList;

(* Read and return the next character that is "delimiter", or is neither white
   space nor in a comment. *)
PROCEDURE TokenStart (rd: Rd.T; delimiter := ')'): CHAR RAISES {Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR ch: CHAR;
  BEGIN
    REPEAT
      ch := Rd.GetChar(rd);
      IF ch = ';' AND ch # delimiter THEN
        REPEAT ch := Rd.GetChar(rd) UNTIL ch = '\n'
      END
    UNTIL ch = delimiter OR NOT ch IN SxToken.Blanks;
    RETURN ch
  END TokenStart;

(* ---------------------------------------------------------------- printing *)

TYPE PrintedList = REF RECORD rest: RefList.T; printed: CARDINAL := 0; outer: PrintedList END;

PROCEDURE Print (wr: Wr.T; sx: T; maxDepth: CARDINAL := LAST(CARDINAL); maxLength: CARDINAL := LAST(CARDINAL))
  RAISES {PrintError, Wr.Failure, Thread.Alerted} =
  VAR open: PrintedList := NIL; depth := 0;

  PROCEDURE Start (element: T) RAISES {PrintError, Wr.Failure, Thread.Alerted} =
    BEGIN
      IF NOT ISTYPE(element, RefList.T) THEN
        SxToken.Print(wr, element)
      ELSIF element # NIL AND depth >= maxDepth THEN
        Wr.PutText(wr, "...")
      ELSE
        Wr.PutChar(wr, '(');
        open := NEW(PrintedList, rest := element, outer := open);
        INC(depth)
      END
    END Start;

  BEGIN
    Start(sx);
    WHILE open # NIL DO
      VAR cell := open.rest;
      BEGIN
        IF cell # NIL AND open.printed > 0 THEN Wr.PutChar(wr, ' ') END;
        IF cell = NIL OR open.printed = maxLength THEN
          IF cell # NIL THEN Wr.PutText(wr, "...") END;
          Wr.PutChar(wr, ')');
          open := open.outer;
          DEC(depth)
        ELSE
          open.rest := cell.tail;
          INC(open.printed);
          Start(cell.head)
        END
      END
    END
  END Print;

BEGIN
  True := Atom.FromText("TRUE");
  False := Atom.FromText("FALSE")
END Sx.
