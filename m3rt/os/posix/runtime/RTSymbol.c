/* The contract is in RTSymbol.i3. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <link.h>
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

static const ElfW(Sym) *symbols;
static size_t symbol_count;
static const char *names;
static uintptr_t load_bias;

/* The first object is the program. */
static int note_load_bias(struct dl_phdr_info *object, size_t size, void *unused) {
  (void)size, (void)unused;
  load_bias = object->dlpi_addr;
  return 1;
}

/* The symbol table is not loaded with the program, so this maps its file. */
static void load_symbols(void) {
  int file = open("/proc/self/exe", O_RDONLY | O_CLOEXEC);
  if (file < 0) return;
  size_t bytes = (size_t)lseek(file, 0, SEEK_END);
  const char *image = mmap(NULL, bytes, PROT_READ, MAP_PRIVATE, file, 0);
  close(file);
  if (image == MAP_FAILED) return;

  const ElfW(Ehdr) *header = (const void *)image;
  const ElfW(Shdr) *sections = (const void *)(image + header->e_shoff);
  if (header->e_shoff + header->e_shnum * sizeof *sections > bytes) return;
  for (int i = 0; i < header->e_shnum; i++) {
    if (sections[i].sh_type != SHT_SYMTAB) continue;
    symbols = (const void *)(image + sections[i].sh_offset);
    symbol_count = sections[i].sh_size / sizeof *symbols;
    names = image + sections[sections[i].sh_link].sh_offset;
  }
  dl_iterate_phdr(note_load_bias, NULL);
}

const char *RTSymbol__Name(uintptr_t code) {
  static int loaded;
  if (!loaded++) load_symbols();
  for (const ElfW(Sym) *symbol = symbols; symbol != symbols + symbol_count; symbol++)
    if (ELF32_ST_TYPE(symbol->st_info) == STT_FUNC &&
        code - load_bias - symbol->st_value < symbol->st_size)
      return names + symbol->st_name;
  return NULL;
}
