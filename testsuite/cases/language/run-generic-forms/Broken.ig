GENERIC INTERFACE Broken(Never);
CONST Wrong = 1 + "one";
END Broken.
