INTERFACE Right;
CONST Name = "right";
END Right.
