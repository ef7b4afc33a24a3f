MODULE Main;
IMPORT IO, RuntimeError, Word;

PROCEDURE Try (operation: CHAR; a, b: INTEGER) =
  BEGIN
    TRY
      CASE operation OF
      | '+' => EVAL a + b
      | '-' => EVAL a - b
      | '*' => EVAL a * b
      | '/' => EVAL a DIV b
      | 'n' => EVAL -a
      | 'a' => EVAL ABS(a)
      | 'i' => INC(a, b)
      ELSE EVAL Word.Plus(a, b) MOD (-1)
      END;
      IO.PutChar('.')
    EXCEPT
      RuntimeError.E => IO.PutChar(operation)
    END
  END Try;

CONST Least = FIRST(INTEGER); Most = LAST(INTEGER);

VAR long := LAST(LONGINT);
BEGIN
  Try('+', Most, 1); Try('+', Most, Least); Try('-', 0, Least); Try('-', -1, Least);
  Try('*', Least, -1); Try('*', Most, -1); Try('/', Least, -1); Try('/', Most, -1);
  Try('n', Least, 0); Try('n', Most, 0); Try('a', Least, 0); Try('a', -Most, 0);
  Try('i', Most, 1); Try('w', Most, 1);
  FOR i := Most - 1 TO Most DO IO.PutChar('f') END;
  IO.Put("\n");
  long := long + 1L (* TRAP integer overflow *)
END Main.
