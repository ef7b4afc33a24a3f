MODULE RealFloat = Float (Real) END RealFloat.
