MODULE Word = GenWord(Word) END Word.
