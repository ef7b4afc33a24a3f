INTERFACE Token;
TYPE
  T <: Public;
  Public = OBJECT METHODS name (): TEXT END;
END Token.
