/* On 32-bit systems, the header chooses a readdir that copes with 64-bit inode numbers. */
#include <dirent.h>

struct dirent *m3_unix_readdir(DIR *directory) { return readdir(directory); }
