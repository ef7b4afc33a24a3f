UNSAFE INTERFACE CTools;
TYPE Int = [-2147483647 - 1..2147483647];
<*EXTERNAL*> PROCEDURE strlen(s: ADDRESS): INTEGER;
<*EXTERNAL atoi*> PROCEDURE Parse(VAR first: CHAR): Int;
<* EXTERNAL "abs":C *> PROCEDURE Magnitude(n: Int): Int;
<*EXTERNAL llabs:C*> PROCEDURE llabs(n: LONGINT): LONGINT;
<*EXTERNAL qsort*> PROCEDURE Sort(base: ADDRESS; count, size: INTEGER; compare: PROCEDURE (a, b: ADDRESS): Int);
END CTools.
