/* A text-keyed table: count words, then drop the rare ones, in rounds. The
   table is chained and hashed by FNV-1a. A word is copied only when it is new. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { VOCABULARY = 50000, WORDS_PER_ROUND = 500000, ROUNDS = 4 };

typedef struct Entry { struct Entry *next; uint32_t hash; long value; char key[]; } Entry;

static Entry **buckets;
static size_t bucket_count, size;
static long seed = 1;

static void next_word(char *letters) {
  seed = (seed * 1021 + 7) % 2097143;
  long n = seed % VOCABULARY * 7919;
  do {
    *letters++ = (char)('a' + n % 26);
    n /= 26;
  } while (n != 0);
  *letters = '\0';
}

static uint32_t hash_of(const char *key) {
  uint32_t hash = 2166136261u;
  while (*key) hash = (hash ^ (unsigned char)*key++) * 16777619u;
  return hash;
}

static void resize(size_t count) {
  Entry **larger = calloc(count, sizeof *larger);
  if (!larger) exit(1);
  for (size_t i = 0; i < bucket_count; i++) {
    for (Entry *entry = buckets[i], *next; entry; entry = next) {
      next = entry->next;
      entry->next = larger[entry->hash & (count - 1)];
      larger[entry->hash & (count - 1)] = entry;
    }
  }
  free(buckets);
  buckets = larger;
  bucket_count = count;
}

static Entry **find(const char *key, uint32_t hash) {
  Entry **link = &buckets[hash & (bucket_count - 1)];
  while (*link && ((*link)->hash != hash || strcmp((*link)->key, key) != 0)) link = &(*link)->next;
  return link;
}

static bool get(const char *key, long *value) {
  Entry *entry = *find(key, hash_of(key));
  if (entry) *value = entry->value;
  return entry != NULL;
}

static void put(const char *key, long value) {
  uint32_t hash = hash_of(key);
  Entry **link = find(key, hash);
  if (!*link) {
    *link = calloc(1, sizeof(Entry) + strlen(key) + 1);
    if (!*link) exit(1);
    (*link)->hash = hash;
    strcpy((*link)->key, key);
    size++;
  }
  (*link)->value = value;
  if (size > bucket_count) resize(2 * bucket_count);
}

static void drop(const char *key) {
  Entry **link = find(key, hash_of(key)), *entry = *link;
  if (!entry) return;
  *link = entry->next;
  free(entry);
  size--;
}

int main(void) {
  char word[16];
  long count;
  resize(4);
  for (long round = 1; round <= ROUNDS; round++) {
    for (long i = 0; i < WORDS_PER_ROUND; i++) {
      next_word(word);
      if (!get(word, &count)) count = 0;
      put(word, count + 1);
    }
    long dropped = 0;
    for (long i = 0; i < VOCABULARY; i++) {
      next_word(word);
      if (get(word, &count) && count < 10 * round) {
        drop(word);
        dropped += count;
      }
    }
    printf("%zu words, dropped %ld\n", size, dropped);
  }
}
