INTERFACE Side;
END Main. (* ERROR end-name-mismatch *)
