MODULE Longint = OrdinalKey (Long) END Longint.
