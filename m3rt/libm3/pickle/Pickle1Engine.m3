UNSAFE MODULE Pickle1Engine = PickleEngine(Pickle) END Pickle1Engine.
