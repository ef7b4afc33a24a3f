MODULE Int32 = OrdinalKey (Word) END Int32.
