INTERFACE Whole;
IMPORT Fmt;
TYPE T = INTEGER;
CONST Brand = "whole"; Show = Fmt.Int;
END Whole.
