/* What <stdio.h> may define as macros, or rename for large files. */
#include <stdio.h>

FILE *m3_c_stdin(void) { return stdin; }
FILE *m3_c_stdout(void) { return stdout; }
FILE *m3_c_stderr(void) { return stderr; }

FILE *m3_c_fopen(const char *path, const char *mode) { return fopen(path, mode); }
