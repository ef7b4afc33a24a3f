MODULE LongReal = FloatKey () END LongReal.
