MODULE Small = Keeper() END Small.
