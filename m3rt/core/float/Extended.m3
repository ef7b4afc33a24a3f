MODULE Extended = FloatKey () END Extended.
