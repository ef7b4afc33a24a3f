INTERFACE Words;
IMPORT Fmt;
TYPE T = TEXT;
CONST Brand = "words"; Show = Fmt.F;
END Words.
