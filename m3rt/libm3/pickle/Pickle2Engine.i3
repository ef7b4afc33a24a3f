UNSAFE INTERFACE Pickle2Engine = PickleEngine(Pickle2) END Pickle2Engine.
