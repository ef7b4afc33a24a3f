INTERFACE Unneeded;
END Unneeded.
