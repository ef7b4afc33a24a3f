GENERIC MODULE Stepper();
PROCEDURE Step() = BEGIN INC(count) END Step;
BEGIN
END Stepper.
