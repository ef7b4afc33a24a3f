INTERFACE Small = Keeper(Trio) END Small.
