INTERFACE Formatter;
(* A pretty printer. The client sends it texts, the places where a line may be
   broken, and brackets that show the structure. The formatter chooses among
   the breaks so as to keep within a line width, and indents.

   What is sent is a sequence of expressions and breaks. An expression is a
   piece of text, or all that stands between "Group", "Begin" or "Align" and
   its "End". An object is an expression made by "Begin". Columns count from 0,
   and blanks at the end of a line are dropped.

   Nothing is written before "Flush" or "Close". A formatter does no locking. *)

IMPORT Text, Wr;

TYPE T <: REFANY;

PROCEDURE New (wr: Wr.T; width: CARDINAL := 75): T;
(* A formatter that writes to "wr", which is taken to be at the start of a
   line, and aims for at most "width" characters in each. *)

PROCEDURE UnderlyingWr (t: T): Wr.T;

PROCEDURE Flush (t: T) RAISES {Wr.Failure};
(* End every open bracket, write all that has been sent, and flush the writer.
   Later output continues on the same line. *)

PROCEDURE Close (t: T) RAISES {Wr.Failure};
(* The last "Flush". The writer stays open. *)

(* Text. *)

PROCEDURE PutChar (t: T; c: CHAR) RAISES {Wr.Failure};
(* A newline acts as "NewLine(t, 0, FALSE)". A blank is an expression by
   itself, and a run of other characters is one expression. *)

PROCEDURE PutText (t: T; text: Text.T; raw := FALSE) RAISES {Wr.Failure};
(* Send the words, blanks and newlines of "text" one by one. If "raw", it is a
   single expression instead, and is written just as it is. *)

PROCEDURE Col (t: T; column: INTEGER; relative := FALSE; space: CARDINAL := 0) RAISES {Wr.Failure};
(* Add blanks up to "column", which counts from the left margin if "relative".
   If the line has reached it already, add "space" blanks. *)

(* Breaks. To take one is to go to the column "offset" to the right of the left
   margin, on a new line. If "freshLine" is TRUE and the current line has not
   passed that column, no new line is started. *)

PROCEDURE NewLine (t: T; offset := 0; freshLine := TRUE) RAISES {Wr.Failure};
(* Always taken. *)

TYPE BreakType = {NonOptimal, OptimalBreak, OptimalNoBreak};

PROCEDURE Break (t: T; offset := 0; type := BreakType.OptimalBreak; freshLine := TRUE) RAISES {Wr.Failure};
(* Taken for the sake of the expressions up to the next break or "End". A
   "NonOptimal" one is taken unless they fit on the current line. The others
   are taken if the expressions then end on an earlier line, or cannot keep
   within the width otherwise. If the line is the same either way,
   "OptimalBreak" is taken and "OptimalNoBreak" is not. *)

PROCEDURE PartialBreak (t: T; offset := 0; freshLine := TRUE) RAISES {Wr.Failure};
(* Taken if the innermost object has left the line that it began on. *)

PROCEDURE UnitedBreak (t: T; offset := 0; freshLine := TRUE) RAISES {Wr.Failure};
(* Taken, along with all others directly within the same brackets, unless the
   whole of those brackets fits on one line. *)

(* Brackets. *)

PROCEDURE Group (t: T) RAISES {Wr.Failure};
(* Open an expression that leaves margin and width alone. *)

PROCEDURE Begin (t: T; offset := 0; width: CARDINAL := LAST(CARDINAL)) RAISES {Wr.Failure};
(* Open an object. Within it the left margin is "offset" to the right of where
   it starts, and the line width is "width". Either one stays as it was if its
   argument is LAST(INTEGER). *)

PROCEDURE Align (t         : T;
                 columns   : CARDINAL;
                 tryOneLine: BOOLEAN   := TRUE;
                 offset    : INTEGER   := 0;
                 alignPred : AlignPred := NIL   ) RAISES {Wr.Failure};
(* Open a table. Each expression in it is a row: a "Group" of at most "columns"
   expressions, its cells.

   If "tryOneLine", the innermost object is still on its first line, and all
   the rows fit there, they are just written in turn. Otherwise each comes
   after "NewLine(t, offset)". Then as many rows as possible, from the first
   on, have their cells padded to line up while each still fits on its line,
   and the same is done for the rest. *)

TYPE
  AlignPred = OBJECT
              METHODS
                pred (column: CARDINAL; maxWidth: CARDINAL; width: CARDINAL): BOOLEAN;
              END;
  (* Whether a cell of this "width" may join a column whose widest cell so far
     has "maxWidth". A row with a cell that may not does not line up with the
     rows before it. *)

PROCEDURE NoAlign (t: T) RAISES {Wr.Failure};
(* Directly within a table, make the next expression no row. It gets no
   "NewLine", and the rows around it line up as if it were not there. *)

PROCEDURE End (t: T) RAISES {Wr.Failure};
(* Close the innermost open bracket, if there is one. *)

END Formatter.
