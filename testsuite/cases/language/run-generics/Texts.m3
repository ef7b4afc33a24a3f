MODULE Texts = Stack(Words) END Texts.
