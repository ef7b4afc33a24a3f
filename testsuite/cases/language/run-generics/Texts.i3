INTERFACE Texts = Stack(Words) END Texts.
