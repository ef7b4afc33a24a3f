INTERFACE Support;
(* What all random programs share. It prints through C, since "IO" and "Fmt"
   would be much of the time that a build with --release takes. It is safe and
   declares nothing EXTERNAL, so that only a program with views has puns. *)

TYPE Colour = {Red, Green, Blue, Grey, White};

EXCEPTION Signal(LONGINT);

PROCEDURE Say (n: LONGINT);
PROCEDURE SayReal (x: LONGREAL);
PROCEDURE SayText (t: TEXT);
(* Each prints numbers that stand for its argument. *)

PROCEDURE EndLine (tag: CARDINAL);

PROCEDURE Litter (count: CARDINAL);
(* Allocate "count" small arrays, fill them and drop them. *)

TYPE Watcher = PROCEDURE () RAISES {Signal};

PROCEDURE WatchedText (watcher: Watcher): TEXT;
(* A text that calls "watcher" whenever it is asked for its length or a character. *)

END Support.
