INTERFACE Pun = Punning(Left) END Pun.
