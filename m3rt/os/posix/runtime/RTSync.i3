INTERFACE RTSync;
(* Atomic operations, all sequentially consistent, and sleeping until a
   variable changes. They are safe in a signal handler. *)

TYPE Cell = [-16_7FFFFFFF - 1 .. 16_7FFFFFFF];

<*EXTERNAL RTSync__Load*>
PROCEDURE Load (VAR cell: Cell): Cell;

<*EXTERNAL RTSync__Swap*>
PROCEDURE Swap (VAR cell: Cell; value: Cell): Cell;
<*EXTERNAL RTSync__Add*>
PROCEDURE Add (VAR cell: Cell; amount: Cell): Cell;
<*EXTERNAL RTSync__SetBits*>
PROCEDURE SetBits (VAR cell: Cell; bits: Cell): Cell;
<*EXTERNAL RTSync__ClearBits*>
PROCEDURE ClearBits (VAR cell: Cell; bits: Cell): Cell;
(* These return the old value. *)

<*EXTERNAL RTSync__Replace*>
PROCEDURE Replace (VAR cell: Cell; old, new: Cell): BOOLEAN;
<*EXTERNAL RTSync__ReplaceInteger*>
PROCEDURE ReplaceInteger (VAR variable: INTEGER; old, new: INTEGER): BOOLEAN;
(* If the variable is "old", make it "new" and return TRUE. *)

<*EXTERNAL RTSync__Pause*>
PROCEDURE Pause (rounds: INTEGER);
(* Let a few cycles pass for each round, and touch no memory that is shared. *)

CONST Forever = LAST(LONGREAL);

<*EXTERNAL RTSync__Sleep*>
PROCEDURE Sleep (VAR cell: Cell; while: Cell; seconds: LONGREAL := Forever);
(* If "cell" is "while", sleep until woken, but at most that long. It may
   return sooner for no reason. *)

<*EXTERNAL RTSync__Wake*>
PROCEDURE Wake (VAR cell: Cell; threads: Cell := LAST(Cell));
(* Wake up to that many of those that sleep on "cell". *)

<*EXTERNAL RTSync__Tag*>
PROCEDURE Tag (): Cell;
(* A positive even number that stands for the calling thread. *)

CONST FirstTag = 2;

<*EXTERNAL RTSync__isAlone*>
VAR (* READONLY *) isAlone: UNTRACED REF BOOLEAN;
(* If "isAlone^", the caller is the only thread of the process, and its tag is
   "FirstTag". *)

<*EXTERNAL RTSync__TryLock*>
PROCEDURE TryLock (VAR cell: Cell): BOOLEAN;
<*EXTERNAL RTSync__TryUnlock*>
PROCEDURE TryUnlock (VAR cell: Cell): BOOLEAN;
(* Quicker forms of "Replace(cell, 0, Tag())" and "Replace(cell, Tag(), 0)". *)

END RTSync.
