MODULE Int64 = OrdinalKey (Long) END Int64.
