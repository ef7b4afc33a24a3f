INTERFACE Right;
IMPORT Left;
FROM Left IMPORT Only;
CONST Size = Left.Size + Only;
END Right.
