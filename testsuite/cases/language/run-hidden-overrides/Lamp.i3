INTERFACE Lamp;
TYPE Public = OBJECT METHODS glow(): INTEGER; fade() END; T <: Public; Loud <: T;
PROCEDURE Own(): PROCEDURE (l: T): INTEGER;
END Lamp.
