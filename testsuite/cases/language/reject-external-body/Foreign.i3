UNSAFE INTERFACE Foreign;
<*EXTERNAL*> PROCEDURE abs(n: [-9..9]): [0..9];
END Foreign.
