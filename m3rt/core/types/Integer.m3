MODULE Integer = OrdinalKey (Word) END Integer.
