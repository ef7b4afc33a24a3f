INTERFACE Whole;
TYPE T = INTEGER;
CONST Brand = "whole";
END Whole.
