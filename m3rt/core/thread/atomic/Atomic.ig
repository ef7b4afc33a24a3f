GENERIC INTERFACE Atomic(Rep);
(* A variable that threads may share without a lock. "Rep.T" is an ordinal or
   a reference type. Each operation happens as one step, and all of them in
   one order that every thread agrees on: whatever "Order" is asked for,
   "Sequential" is what is given. *)

TYPE
  T = RECORD rep: Rep.T END;
  Order = {Relaxed, Release, Acquire, AcquireRelease, Sequential};

PROCEDURE IsLockFree (): BOOLEAN;
(* Always TRUE. *)

PROCEDURE Load (READONLY var: T; order := Order.Sequential): Rep.T;
PROCEDURE Store (VAR var: T; val: Rep.T; order := Order.Sequential);

PROCEDURE Swap (VAR var: T; val: Rep.T; order := Order.Sequential): Rep.T;
(* Store "val", and return the old value. *)

PROCEDURE CompareSwap (VAR var: T; VAR expected: Rep.T; desired: Rep.T;
                       success, failure := Order.Sequential): BOOLEAN;
(* If "var" holds "expected", store "desired" and return TRUE. Otherwise set
   "expected" to what it holds. *)

PROCEDURE Fence (order := Order.Sequential);
(* No access to memory moves across this call. *)

PROCEDURE FetchInc (VAR var: T; incr := 1; order := Order.Sequential): Rep.T;
PROCEDURE FetchDec (VAR var: T; decr := 1; order := Order.Sequential): Rep.T;
PROCEDURE FetchOr (VAR var: T; mask: Rep.T; order := Order.Sequential): Rep.T;
PROCEDURE FetchXor (VAR var: T; mask: Rep.T; order := Order.Sequential): Rep.T;
PROCEDURE FetchAnd (VAR var: T; mask: Rep.T; order := Order.Sequential): Rep.T;
(* Change the bits of "var", wrapping around, and return its old value. It is
   a checked runtime error if "Rep.T" is traced. The caller must see to it
   that the new value is a member of "Rep.T". *)

END Atomic.
