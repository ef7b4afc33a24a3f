INTERFACE RefSample;
IMPORT Atom, Refany, Samples;
TYPE T = REFANY;
CONST Nth = Samples.NthRef; Equal = Refany.Equal; Hash = Atom.Hash; Compare = Samples.CompareAtoms; HasHash = FALSE; HasOrder = FALSE;
END RefSample.
