MODULE Right;
CONST Hidden = Size;
CONST Unseen = Only; (* ERROR undeclared-name *)
CONST Unqualified = Right.Size; (* ERROR undeclared-name *)
BEGIN
END Right.
