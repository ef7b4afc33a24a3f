INTERFACE Key;
IMPORT Integer;
TYPE T = INTEGER;
CONST Brand = "Key"; Equal = Integer.Equal; Hash = Integer.Hash; Compare = Integer.Compare;
END Key.
