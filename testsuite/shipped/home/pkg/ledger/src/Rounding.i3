INTERFACE Rounding;

PROCEDURE ToTens (amount: INTEGER): INTEGER;

END Rounding.
