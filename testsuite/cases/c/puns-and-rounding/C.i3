<*EXTERNAL*> INTERFACE C;
FROM Ctypes IMPORT int;
VAR downward, upward: int;
PROCEDURE address_of (VAR x: INTEGER): UNTRACED REF INTEGER;
PROCEDURE fesetround (mode: int): int;
END C.
