MODULE WideChar = OrdinalKey (Word) END WideChar.
