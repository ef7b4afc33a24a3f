MODULE Real = FloatKey () END Real.
