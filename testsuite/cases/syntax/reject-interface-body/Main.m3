MODULE Main;
IMPORT Counter;
BEGIN
  Counter.Reset()
END Main.
