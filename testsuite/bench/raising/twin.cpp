// Throwing: each exception passes ten frames, every other one with a destructor, on its way to the handler.
#include <cstdio>

namespace {

constexpr long DEPTH = 10, ROUNDS = 30000;

struct Found { long key; };

long cleaned = 0;

struct Finally { ~Finally() { cleaned++; } };

long descend(long depth, long key) {
  if (depth == 0) {
    if (key >= 0) throw Found{key};
    return 0;
  }
  if (depth % 2 == 0) {
    Finally finally;
    return descend(depth - 1, key) % 7;
  }
  return descend(depth - 1, key) % 5;
}

} // namespace

int main() {
  long sum = 0;
  for (long round = 1; round <= ROUNDS; round++) {
    try {
      sum += descend(DEPTH, round % 100 - 1);
    } catch (const Found &found) {
      sum += found.key;
    }
  }
  std::printf("sum %ld cleaned %ld\n", sum, cleaned);
}
