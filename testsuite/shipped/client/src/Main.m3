MODULE Main;

IMPORT AmountPair, Bundle, Currency, Fmt, IO, Ledger, LedgerBundle, TextPair;

VAR ledger := Ledger.New();
BEGIN
  EVAL Ledger.Credit(ledger, "rent", 125);
  IO.Put(Fmt.Int(Ledger.Credit(ledger, "rent", 38)) & " " & Currency.Name & "\n");
  IO.Put(Fmt.Int(Ledger.CheckDigit(1234)) & " " & Fmt.Int(AmountPair.Swap(AmountPair.T{5, 6}).first) & "\n");
  IO.Put(TextPair.Swap(TextPair.T{"debit", "credit"}).first & "\n");
  IO.Put(Bundle.Get(LedgerBundle.Get(), "motto.txt"))
END Main.
