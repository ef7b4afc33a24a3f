INTERFACE IntSample;
IMPORT Integer, Samples;
TYPE T = Integer.T;
CONST Nth = Samples.NthInt; Equal = Integer.Equal; Hash = Integer.Hash; Compare = Integer.Compare; HasHash = TRUE; HasOrder = TRUE;
END IntSample.
