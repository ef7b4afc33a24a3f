INTERFACE RdExtras;
(* Reading words that sets of characters delimit. The character that stops a
   procedure is left to be read again if "unget" is set, and consumed if not. *)

IMPORT ASCII, Rd, Thread;

PROCEDURE Skip (s: Rd.T; READONLY skip := ASCII.Spaces; unget := TRUE): CHAR
  RAISES {Rd.Failure, Rd.EndOfFile, Thread.Alerted};
(* Return the first character that is not in "skip". *)

PROCEDURE GetUntil (s: Rd.T; VAR chars: ARRAY OF CHAR; READONLY terminate := ASCII.Spaces;
                    unget := TRUE): CARDINAL RAISES {Rd.Failure, Thread.Alerted};
(* Read into "chars" up to a member of "terminate" or the end of the source, and
   return the count. If the word does not fit, leave the rest of it unread and
   return "NUMBER(chars) + 1". *)

PROCEDURE GetChars (s: Rd.T; VAR chars: ARRAY OF CHAR; READONLY skip := ASCII.Spaces;
                    READONLY terminate := ASCII.Spaces; unget := TRUE): CARDINAL
  RAISES {Rd.Failure, Rd.EndOfFile, Thread.Alerted};
(* "Skip", then "GetUntil". *)

PROCEDURE GetText (s: Rd.T; READONLY skip := ASCII.Set{}; READONLY terminate := ASCII.Spaces;
                   unget := TRUE): TEXT RAISES {Rd.Failure, Rd.EndOfFile, Thread.Alerted};
(* Like "GetChars", for a word of any length. *)

END RdExtras.
