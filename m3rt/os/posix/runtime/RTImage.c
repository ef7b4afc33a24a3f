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

/* Stops at the program or shared library that holds the runtime. */
static int note_own_object(struct dl_phdr_info *object, size_t size, void *path) {
  (void)size;
  for (int i = 0; i < object->dlpi_phnum; i++) {
    const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
    if (segment->p_type != PT_LOAD || (uintptr_t)&image - object->dlpi_addr - segment->p_vaddr >= segment->p_memsz)
      continue;
    load_bias = object->dlpi_addr;
    if (object->dlpi_name && *object->dlpi_name) *(const char **)path = object->dlpi_name;
    return 1;
  }
  return 0;
}

/* The tables are not loaded with the program, so this maps its file. */
static void map_image(void) {
  const char *path = "/proc/self/exe";
  dl_iterate_phdr(note_own_object, &path);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) file = open("/proc/thread-self/exe", O_RDONLY | O_CLOEXEC); /* the first thread has ended */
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
