/* The contracts are in RTImage.i3. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <link.h>
#include <pthread.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static const char *image;
static const ElfW(Shdr) *sections;
static size_t section_count;
static uintptr_t load_bias;

/* The first object is the program. */
static int note_load_bias(struct dl_phdr_info *object, size_t size, void *unused) {
  (void)size, (void)unused;
  load_bias = object->dlpi_addr;
  return 1;
}

/* The tables are not loaded with the program, so this maps its file. */
static void map_image(void) {
  dl_iterate_phdr(note_load_bias, NULL);
  int file = open("/proc/self/exe", O_RDONLY | O_CLOEXEC);
  if (file < 0) return;
  size_t bytes = (size_t)lseek(file, 0, SEEK_END);
  image = mmap(NULL, bytes, PROT_READ, MAP_PRIVATE, file, 0);
  close(file);
  if (image == MAP_FAILED) return;

  const ElfW(Ehdr) *header = (const void *)image;
  if (header->e_shoff + header->e_shnum * sizeof *sections > bytes) return;
  sections = (const void *)(image + header->e_shoff);
  section_count = header->e_shnum;
}

static void load(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, map_image);
}

uintptr_t RTImage__LinkedAddress(uintptr_t code) {
  load();
  return code - load_bias;
}

const void *RTImage__Section(const char *name, size_t *bytes) {
  load();
  for (size_t i = 0; i < section_count; i++) {
    const char *names = image + sections[((const ElfW(Ehdr) *)image)->e_shstrndx].sh_offset;
    if (strcmp(names + sections[i].sh_name, name) == 0 && !(sections[i].sh_flags & SHF_COMPRESSED)) {
      *bytes = sections[i].sh_size;
      return image + sections[i].sh_offset;
    }
  }
  *bytes = 0;
  return NULL;
}

const char *RTImage__Symbol(uintptr_t address) {
  size_t bytes;
  const char *names = RTImage__Section(".strtab", &bytes);
  const ElfW(Sym) *symbols = RTImage__Section(".symtab", &bytes);
  for (size_t i = 0; i < bytes / sizeof *symbols; i++)
    if (ELF32_ST_TYPE(symbols[i].st_info) == STT_FUNC &&
        address - symbols[i].st_value < symbols[i].st_size)
      return names + symbols[i].st_name;
  return NULL;
}
