UNSAFE MODULE Pun = Punning(Left) END Pun.
