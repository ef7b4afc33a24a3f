INTERFACE Shapes;

TYPE
  Public = OBJECT sides := 3 END;
  T <: Public;

REVEAL T = Public BRANDED OBJECT sides := 4; corners := 5 END;

END Shapes.
