INTERFACE Light; (* ERROR file-name-mismatch *)
END Light.
