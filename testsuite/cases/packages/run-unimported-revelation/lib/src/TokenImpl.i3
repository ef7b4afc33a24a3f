INTERFACE TokenImpl;
END TokenImpl.
