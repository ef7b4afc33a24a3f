UNSAFE MODULE Pickle2Engine = PickleEngine(Pickle2) END Pickle2Engine.
