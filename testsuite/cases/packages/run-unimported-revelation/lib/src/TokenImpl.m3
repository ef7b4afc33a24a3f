MODULE TokenImpl;
IMPORT Token AS K;
REVEAL K.T = K.Public BRANDED OBJECT text := "revealed" OVERRIDES name := Name END;
PROCEDURE Name (self: K.T): TEXT = BEGIN RETURN self.text END Name;
BEGIN
END TokenImpl.
