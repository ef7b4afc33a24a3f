UNSAFE INTERFACE Options;
TYPE Int = [-2147483647 - 1..2147483647];
<*EXTERNAL optind*> VAR next: Int;
<*EXTERNAL*> PROCEDURE getopt(count: Int; words, known: ADDRESS): Int;
END Options.
