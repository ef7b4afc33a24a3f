UNSAFE INTERFACE Pickle1Engine = PickleEngine(Pickle) END Pickle1Engine.
