UNSAFE MODULE Foreign;
PROCEDURE abs(n: [-9..9]): [0..9] = BEGIN RETURN ABS(n) END abs; (* ERROR unexpected-body *)
BEGIN
END Foreign.
