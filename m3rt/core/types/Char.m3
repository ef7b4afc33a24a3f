MODULE Char = OrdinalKey (Word) END Char.
