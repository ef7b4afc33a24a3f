INTERFACE TextSample;
IMPORT Samples, Text;
TYPE T = Text.T;
CONST Nth = Samples.NthText; Equal = Text.Equal; Hash = Text.Hash; Compare = Text.Compare; HasHash = TRUE; HasOrder = TRUE;
END TextSample.
