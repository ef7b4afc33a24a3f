MODULE Boolean = OrdinalKey (Word) END Boolean.
