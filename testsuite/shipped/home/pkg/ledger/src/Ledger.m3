MODULE Ledger;

IMPORT BalanceTbl, Rounding;

REVEAL T = BRANDED "Ledger.T" OBJECT balances: BalanceTbl.T END;

PROCEDURE New (): T =
  BEGIN
    RETURN NEW(T, balances := NEW(BalanceTbl.Default).init())
  END New;

PROCEDURE Credit (ledger: T; account: TEXT; amount: INTEGER): INTEGER =
  VAR balance := 0;
  BEGIN
    EVAL ledger.balances.get(account, balance);
    INC(balance, Rounding.ToTens(amount));
    EVAL ledger.balances.put(account, balance);
    RETURN balance
  END Credit;

BEGIN
END Ledger.
