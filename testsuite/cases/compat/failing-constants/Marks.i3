INTERFACE Marks;

CONST Best = SET OF [1..5]{1, 6}; (* WARNING certain-failure *)

END Marks.
