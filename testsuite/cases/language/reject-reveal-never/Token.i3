INTERFACE Token;
TYPE Fine <: ROOT;
TYPE T <: REFANY; (* ERROR missing-revelation *)
END Token.
