INTERFACE Ledger;

FROM Ctypes IMPORT int;

TYPE T <: ROOT;

PROCEDURE New (): T;

PROCEDURE Credit (ledger: T; account: TEXT; amount: INTEGER): INTEGER;
(* Add "amount", rounded down to tens, and return the new balance. *)

<* EXTERNAL check_digit *> PROCEDURE CheckDigit (number: int): int;

END Ledger.
