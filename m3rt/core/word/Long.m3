MODULE Long = GenWord(Long) END Long.
