UNSAFE INTERFACE RTAtomic;
(* Sequentially consistent operations on a variable of 1, 2, 4 or 8 bytes.
   Each operand is the address of a value of that size. *)

TYPE Operation = {Load, Swap, Or, Xor, And};

<*EXTERNAL RTAtomic__Apply*>
PROCEDURE Apply (operation: Operation; variable: ADDRESS; bytes: INTEGER; operand: ADDRESS);
(* Combine the variable with the operand, and leave the variable's old value
   in the operand. *)

<*EXTERNAL RTAtomic__Add*>
PROCEDURE Add (variable: ADDRESS; bytes, amount: INTEGER; old: ADDRESS);
(* Add "amount", wrapping around, and leave the variable's old value in "old". *)

<*EXTERNAL RTAtomic__CompareSwap*>
PROCEDURE CompareSwap (variable: ADDRESS; bytes: INTEGER; expected, desired: ADDRESS): BOOLEAN;
(* If the variable equals "expected", store "desired" and return TRUE.
   Otherwise leave its value in "expected". *)

<*EXTERNAL RTAtomic__Fence*>
PROCEDURE Fence ();

END RTAtomic.
