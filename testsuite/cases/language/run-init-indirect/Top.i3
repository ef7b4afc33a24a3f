INTERFACE Top;
IMPORT Alpha;
CONST Word = Alpha.Word;
END Top.
