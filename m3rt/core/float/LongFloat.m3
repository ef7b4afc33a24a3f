MODULE LongFloat = Float (LongReal) END LongFloat.
