(* Allocation: a large store of accounts lives on, while their lists of orders are replaced at random. *)
MODULE Main;
IMPORT IO, Fmt;

CONST
  Accounts     = 200000;
  Replacements = 1500000;

TYPE Order = REF RECORD amount: INTEGER; next: Order END;

VAR seed := 1;

PROCEDURE Random (bound: INTEGER): INTEGER =
  BEGIN
    seed := (seed * 1021 + 7) MOD 2097143;
    RETURN seed MOD bound
  END Random;

PROCEDURE Orders (): Order =
  VAR list: Order := NIL;
  BEGIN
    FOR i := 0 TO Random(16) DO list := NEW(Order, amount := i, next := list) END;
    RETURN list
  END Orders;

PROCEDURE Total (list: Order): INTEGER =
  VAR total := 0;
  BEGIN
    WHILE list # NIL DO INC(total, list.amount); list := list.next END;
    RETURN total
  END Total;

VAR store := NEW(REF ARRAY OF Order, Accounts); settled := 0;
BEGIN
  FOR i := 0 TO Accounts - 1 DO store[i] := Orders() END;
  FOR i := 1 TO Replacements DO
    WITH orders = store[Random(Accounts)] DO
      INC(settled, Total(orders));
      orders := Orders()
    END
  END;
  IO.Put("settled " & Fmt.Int(settled) & "\n")
END Main.
