/* A program in what C and C++ have in common. Its argument names a mistake for it to make, or is "fine". */
#define _POSIX_C_SOURCE 200809L
#include "libshapes.h"

#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { THREADS = 4, ROUNDS = 500 };

/* Releases the text. */
static bool says(shapes_TEXT text, const char *expected) {
  char *string = shapes_string(text);
  bool is_equal = strcmp(string, expected) == 0 && shapes_text_length(text) == strlen(expected);
  free(string);
  shapes_release(text);
  return is_equal;
}

static void values(void) {
  assert(Shapes_Most == 100 && Shapes_Least == INT64_MIN && Shapes_Half == 0.5f && Shapes_Warm == 5);
  assert(strcmp(Shapes_Motto, "a \"b\"?" "?/\n") == 0);
  Shapes_Point point = {1.5, -2};
  Shapes_Size size = Shapes_Scale(point, 2);
  assert(size.x == 3 && size.y == -4);
  assert(Shapes_Next(Shapes_Color_Blue) == Shapes_Color_Red);
  Shapes_Triple triple = {{1, 2, 3}};
  assert(Shapes_Reverse(triple).elements[0] == 3);
  int rows[2][3] = {{1, 2, 3}, {10, 20, 30}};
  assert(Shapes_Sum(rows[0], 2, 3) == 126 && Shapes_Sum(NULL, 0, 3) == 0);

  static Shapes_Awkward awkward;
  Shapes_Flags flags;
  Shapes_Letters letters;
  flags.low = 4, flags.high = -100, flags.rest = 7;
  Shapes_Fill(&awkward, &flags, &letters);
  assert(awkward.class_ == Shapes_Color_Blue && awkward.new_ == -5000000000 && awkward.new__);
  assert(awkward.linux_[1][2] == 'z' && letters.words[0] == 2);
  assert(flags.low == 5 && flags.high == -101 && flags.rest == 8);
  Shapes_Node last = {2, NULL}, first = {1, &last};
  assert(Shapes_Length(&first) == 2);
}

static shapes_TEXT kept;

static bool keep_one(shapes_TEXT name, Shapes_Point at) {
  if (kept) return false;
  shapes_hold(kept = name);
  Shapes_Collect();
  return at.y == 2;
}

static void references(void) {
  shapes_TEXT hello = shapes_text("hello"), zeros = shapes_text_of_bytes("a\0b", 3);
  assert(says(Shapes_Greet("C", hello), "hello, C") && shapes_text_length(zeros) == 3);
  Shapes_set_title(hello);
  assert(says(Shapes_get_title(), "hello"));

  Shapes_Named *named = (Shapes_Named *)malloc(sizeof *named);
  *named = Shapes_Name(7);
  Shapes_Swap(named);
  Shapes_Collect();
  assert(says(named->names[0], "second 7!") && says(named->names[1], "first 7"));
  free(named);

  Shapes_Stack stack = Shapes_Stack_new();
  Shapes_Stack_push(stack, zeros);
  Shapes_Stack_push(stack, hello);
  shapes_release(zeros);
  shapes_release(hello);
  assert(Shapes_Stack_get_size(stack) == 2 && Shapes_Each(stack, keep_one) == 1);
  shapes_release(stack);
  Shapes_Collect();
  assert(says(kept, "hello"));
}

static void *churn(void *unused) {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, NULL);
  shapes_TEXT *texts = (shapes_TEXT *)malloc(ROUNDS * sizeof *texts), word = shapes_text("round");
  char number[16], expected[32];
  for (int i = 0; i < ROUNDS; i++) {
    snprintf(number, sizeof number, "%d", i);
    texts[i] = Shapes_Greet(number, word);
    if (i % 100 == 0) Shapes_Collect();
  }
  for (int i = 0; i < ROUNDS; i++) {
    snprintf(expected, sizeof expected, "round, %d", i * 7 % ROUNDS);
    assert(says(texts[i * 7 % ROUNDS], expected));
  }
  shapes_release(word);
  free(texts);
  return unused;
}

static void threads(void) {
  for (int generation = 0; generation < 2; generation++) {
    pthread_t thread[THREADS];
    for (int i = 0; i < THREADS; i++) assert(pthread_create(&thread[i], NULL, churn, NULL) == 0);
    /* The collector leaves a thread alone while it is outside. */
    struct timespec pause = {0, 30000000};
    assert(nanosleep(&pause, NULL) == 0);
    for (int i = 0; i < THREADS; i++) pthread_join(thread[i], NULL);
    Shapes_Collect();
  }
}

static volatile sig_atomic_t signals;

static void count_signal(int number) { signals = number; }

static void make_mistake(const char *mistake) {
  if (strcmp(mistake, "raise") == 0) Shapes_Stack_pop(Shapes_Stack_new());
  if (strcmp(mistake, "subscript") == 0) Shapes_Element(4);
  if (strcmp(mistake, "range") == 0) Shapes_Next(3);
  if (strcmp(mistake, "null") == 0) Shapes_Swap(NULL);
  if (strcmp(mistake, "method") == 0) Shapes_Public_push(Shapes_Public_new(), NULL);
  if (strcmp(mistake, "release") == 0) {
    shapes_TEXT text = shapes_text("once");
    shapes_release(text);
    shapes_release(text);
  }
}

int main(int argc, char **argv) {
  struct sigaction own, found;
  memset(&own, 0, sizeof own);
  own.sa_handler = count_signal;
  sigaction(SIGURG, &own, NULL);
  if (strcmp(argv[1], "early") == 0) Shapes_Collect();
  shapes_start(argc, argv);
  shapes_start(0, NULL);
  assert(Shapes_get_started() == 1 && says(Shapes_get_title(), argv[1]));
  Shapes_Say(shapes_text("flushed at exit\n"));
#ifdef __cplusplus
  try {
    make_mistake(argv[1]);
  } catch (...) {
  }
#else
  make_mistake(argv[1]);
#endif
  values();
  references();
  threads();

  signals = 0;
  raise(SIGURG);
  sigaction(SIGFPE, NULL, &found);
  assert(signals == SIGURG && found.sa_handler == SIG_DFL);
  return 0;
}
