INTERFACE Unimported;
END Unimported.
