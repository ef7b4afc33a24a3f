INTERFACE CharSample;
IMPORT Char, Samples;
CONST Nth = Samples.NthChar; Equal = Char.Equal;
END CharSample.
