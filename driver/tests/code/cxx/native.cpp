// The C++ side of Main.m3.
#include <stdexcept>

using Body = void (*)();

namespace {
struct Guard {
  Body at_end;
  ~Guard() { at_end(); }
};
}  // namespace

extern "C" {

void fail() { throw std::runtime_error("from C++"); }

bool catches(Body body) {
  try {
    body();
  } catch (const std::runtime_error &) {
    return true;
  }
  return false;
}

void destroys(Body body, Body at_end) {
  Guard guard{at_end};
  body();
}

void catches_all(Body body, Body handler, bool rethrows) {
  try {
    body();
  } catch (...) {
    handler();
    if (rethrows) throw;
  }
}
}
