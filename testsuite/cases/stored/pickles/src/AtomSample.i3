INTERFACE AtomSample;
IMPORT Atom, Samples;
TYPE T = Atom.T;
CONST Nth = Samples.NthAtom; Equal = Atom.Equal; Hash = Atom.Hash; Compare = Samples.CompareAtoms; HasHash = TRUE; HasOrder = FALSE;
END AtomSample.
