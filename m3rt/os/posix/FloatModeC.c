/* See FloatModeC.i3. A thread's flags are those that the processor has raised
   and that are not ignored, together with those kept in `stored`. */

#include <fenv.h>
#include <stdbool.h>
#include <stdint.h>

/* In the order of FloatMode.RoundingMode and FloatMode.Flag. */
static const int modes[] = {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};
static const int exceptions[] = {FE_INVALID, FE_INEXACT, FE_OVERFLOW, FE_UNDERFLOW, FE_DIVBYZERO};

enum {
    MODE_COUNT = sizeof modes / sizeof *modes,
    EXCEPTION_COUNT = sizeof exceptions / sizeof *exceptions,
    MODE_OTHER = 6,
};

static _Thread_local intptr_t stored, ignored;

intptr_t m3_float_get_rounding(void) {
    int current = fegetround();
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        if (modes[mode] == current) return mode;
    }
    return MODE_OTHER;
}

bool m3_float_set_rounding(intptr_t mode) {
    return mode >= 0 && mode < MODE_COUNT && fesetround(modes[mode]) == 0;
}

intptr_t m3_float_get_flags(void) {
    int raised = fetestexcept(FE_ALL_EXCEPT);
    intptr_t flags = 0;
    for (int flag = 0; flag < EXCEPTION_COUNT; flag++) {
        if (raised & exceptions[flag]) flags |= 1 << flag;
    }
    return (flags & ~ignored) | stored;
}

void m3_float_set_flags(intptr_t flags) {
    feclearexcept(FE_ALL_EXCEPT);
    stored = flags;
}

intptr_t m3_float_save_raised(void) { return fetestexcept(FE_ALL_EXCEPT); }

void m3_float_clear_others(intptr_t saved) { feclearexcept(FE_ALL_EXCEPT & ~(int)saved); }

void m3_float_raise_flags(intptr_t flags) { stored |= flags & ~ignored; }

intptr_t m3_float_get_ignored(void) { return ignored; }

void m3_float_set_ignored(intptr_t flags) {
    m3_float_set_flags(m3_float_get_flags());
    ignored = flags;
}
