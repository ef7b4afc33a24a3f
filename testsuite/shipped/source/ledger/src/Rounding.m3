MODULE Rounding;

PROCEDURE ToTens (amount: INTEGER): INTEGER =
  BEGIN
    RETURN amount - amount MOD 10
  END ToTens;

BEGIN
END Rounding.
