/* The contracts are in RTUnwind.i3 and RTHooks.i3.

   The personality routine reads the table that LLVM lays down for each
   function with landing pads, in the format of the Itanium C++ ABI: a header,
   call sites, chains of actions, and a table of types that is indexed
   backwards and followed by the filters. Our types are exception descriptors. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unwind.h>

typedef struct {
  const char *name;
  bool implicit;
} Exception; /* RT0.ExceptionDescriptor */

typedef struct {
  const Exception *exception;
  void *argument;
} Raised; /* RTHooks.Raised */

static const uint64_t OUR_CLASS = 0x4d334d334d4f4433; /* "M3M3MOD3" */

typedef struct Link {
  struct Link *volatile next; /* the collector may stop a thread between any two stores */
} Link;

/* What precedes the unwinder's record. */
typedef struct {
  Link link;
  Raised raised;
} Header;

enum { RECORD_BYTES = 80, ALIGNMENT = _Alignof(struct _Unwind_Exception) };

_Static_assert(ALIGNMENT + sizeof(Header) + sizeof(struct _Unwind_Exception) <= RECORD_BYTES,
               "the record has room for both parts, wherever it starts");

static Header *header_of(struct _Unwind_Exception *unwinding) { return (Header *)unwinding - 1; }

/* The frames above this address called the module's body that is running. */
static _Thread_local uintptr_t outermost __attribute__((tls_model("initial-exec")));

__attribute__((noinline)) void RTUnwind__CallOutermost(void (*body)(void)) {
  char here;
  outermost = (uintptr_t)&here;
  body();
  outermost = 0;
}

const Exception m3_c_frames = {"C", false};

/* Why the search phase ended without a handler. _Unwind_RaiseException's own
   result cannot tell: on AArch64, some versions of libgcc overwrite it. */
enum { UNHANDLED, BLOCKED, REACHES_C };
static _Thread_local uint8_t last_outcome __attribute__((tls_model("initial-exec")));

static _Thread_local Link thrown __attribute__((tls_model("initial-exec")));

Link *RTUnwind__Thrown(void) { return &thrown; }

static void forget(struct _Unwind_Exception *unwinding) {
  Link *link = &header_of(unwinding)->link, *before = &thrown;
  while (before->next && before->next != link) before = before->next;
  if (before->next) before->next = link->next;
}

static void on_foreign_catch(_Unwind_Reason_Code reason, struct _Unwind_Exception *unwinding) {
  (void)reason;
  forget(unwinding);
}

void *RTUnwind__Prepare(char *record, const Exception *exception, void *argument, bool is_local) {
  char *after_header = record + sizeof(Header);
  struct _Unwind_Exception *unwinding = (void *)(after_header + -(uintptr_t)after_header % ALIGNMENT);
  Header *header = header_of(unwinding);
  header->raised = (Raised){exception, argument};
  unwinding->exception_class = OUR_CLASS;
  if (is_local) return unwinding;
  unwinding->exception_cleanup = on_foreign_catch;
  header->link.next = thrown.next;
  thrown.next = &header->link;
  last_outcome = UNHANDLED;
  return unwinding;
}

uint8_t RTUnwind__GiveUp(struct _Unwind_Exception *unwinding) {
  forget(unwinding);
  return last_outcome;
}

uint8_t RTUnwind__Throw(char *record, const Exception *exception, void *argument) {
  struct _Unwind_Exception *unwinding = RTUnwind__Prepare(record, exception, argument, false);
  _Unwind_RaiseException(unwinding);
  return RTUnwind__GiveUp(unwinding);
}

void (*RTUnwind__onStrayRethrow)(struct _Unwind_Exception *);

/* DWARF's encodings of numbers and pointers */

typedef const uint8_t *Cursor;

enum {
  ABSOLUTE = 0x00, ULEB128 = 0x01, UDATA4 = 0x03, UDATA8 = 0x04, SDATA4 = 0x0b, SDATA8 = 0x0c,
  FORMAT_BITS = 0x0f, PC_RELATIVE = 0x10, INDIRECT = 0x80, OMITTED = 0xff
};

static intptr_t read_leb128(Cursor *at, bool is_signed) {
  uintptr_t value = 0;
  unsigned shift = 0;
  uint8_t byte;
  do {
    byte = *(*at)++;
    value |= (uintptr_t)(byte & 0x7f) << shift;
    shift += 7;
  } while (byte & 0x80);
  if (is_signed && (byte & 0x40) && shift < 8 * sizeof value) value |= UINTPTR_MAX << shift;
  return (intptr_t)value;
}

static intptr_t encoded_bytes(uint8_t encoding) {
  switch (encoding & FORMAT_BITS) {
  case ABSOLUTE: return sizeof(void *);
  case UDATA4: case SDATA4: return 4;
  case UDATA8: case SDATA8: return 8;
  default: abort(); /* LLVM uses no other */
  }
}

static uintptr_t read_encoded(Cursor *at, uint8_t encoding) {
  if (encoding == ULEB128) return (uintptr_t)read_leb128(at, false);
  Cursor start = *at;
  uintptr_t value;
  *at += encoded_bytes(encoding);
  if (*at - start == 4) {
    int32_t narrow;
    memcpy(&narrow, start, sizeof narrow);
    value = (encoding & FORMAT_BITS) == SDATA4 ? (uintptr_t)(intptr_t)narrow : (uint32_t)narrow;
  } else {
    uint64_t wide;
    memcpy(&wide, start, sizeof wide);
    value = (uintptr_t)wide;
  }
  if (value == 0) return 0;
  if (encoding & PC_RELATIVE) value += (uintptr_t)start;
  return encoding & INDIRECT ? *(const uintptr_t *)value : value;
}

/* A function's table */

typedef struct {
  uintptr_t pad;  /* 0 if the call has none */
  Cursor actions; /* NULL if the pad only cleans up */
  Cursor types;
  uint8_t type_encoding;
} CallSite;

static CallSite find_call_site(struct _Unwind_Context *context) {
  CallSite site = {0};
  Cursor at = _Unwind_GetLanguageSpecificData(context);
  if (!at) return site;

  int exact;
  uintptr_t function = _Unwind_GetRegionStart(context);
  uintptr_t offset = _Unwind_GetIPInfo(context, &exact) - function;
  if (!exact) offset--; /* a return address lies just after its call */

  uint8_t encoding = *at++;
  uintptr_t pad_base = encoding == OMITTED ? function : read_encoded(&at, encoding);
  site.type_encoding = *at++;
  if (site.type_encoding != OMITTED) {
    intptr_t distance = read_leb128(&at, false);
    site.types = at + distance;
  }
  encoding = *at++;
  intptr_t table_bytes = read_leb128(&at, false);
  for (Cursor actions = at + table_bytes; at < actions;) {
    uintptr_t start = read_encoded(&at, encoding);
    uintptr_t length = read_encoded(&at, encoding);
    uintptr_t pad = read_encoded(&at, encoding);
    intptr_t action = read_leb128(&at, false);
    if (offset - start < length) {
      site.pad = pad ? pad_base + pad : 0;
      site.actions = action ? actions + action - 1 : NULL;
      break;
    }
  }
  return site;
}

static const Exception *type_at(const CallSite *site, intptr_t index) {
  Cursor at = site->types - index * encoded_bytes(site->type_encoding);
  return (const Exception *)read_encoded(&at, site->type_encoding);
}

static bool filter_admits(const CallSite *site, intptr_t filter, const Exception *exception) {
  Cursor at = site->types - filter - 1;
  for (intptr_t index; (index = read_leb128(&at, false)) != 0;)
    if (type_at(site, index) == exception) return true;
  return exception->implicit;
}

typedef enum { PASSES, CLEANS_UP, HANDLES, BLOCKS, CALLS_C } Verdict;

/* The exception is NULL for a foreign unwind, which no clause stops. */
static Verdict judge(const CallSite *site, const Exception *exception, intptr_t *selector) {
  if (!site->pad) return PASSES;
  if (!site->actions) return CLEANS_UP;
  Verdict verdict = PASSES;
  for (Cursor at = site->actions;;) {
    intptr_t clause = read_leb128(&at, true);
    if (clause == 0) {
      verdict = CLEANS_UP;
    } else if (exception && clause < 0) {
      if (!filter_admits(site, clause, exception)) return BLOCKS;
    } else if (exception) {
      const Exception *caught = type_at(site, clause);
      if (caught == &m3_c_frames) return CALLS_C;
      if (caught == exception || caught == NULL) {
        *selector = clause;
        return HANDLES;
      }
    }
    Cursor link = at;
    intptr_t distance = read_leb128(&at, true);
    if (distance == 0) return verdict;
    at = link + distance;
  }
}

static _Unwind_Reason_Code stop_at_once(struct _Unwind_Context *context, void *argument) {
  (void)context, (void)argument;
  return _URC_END_OF_STACK;
}

/* A host with an unwinder of its own, linked statically, passes us that one's contexts. libgcc
   can set their registers only once it has filled a table, which it does as it starts a walk. */
static void initialize_unwinder(void) {
  static _Atomic bool is_done;
  if (!is_done) _Unwind_Backtrace(stop_at_once, NULL);
  is_done = true;
}

static _Unwind_Reason_Code end_search(Verdict verdict, struct _Unwind_Exception *unwinding,
                                      struct _Unwind_Context *context) {
  bool has_left_body = outermost && _Unwind_GetCFA(context) > outermost;
  last_outcome = verdict == BLOCKS ? BLOCKED : has_left_body ? UNHANDLED : REACHES_C;
  /* The unwinder notes a handler's frame here. So C++ has caught the exception and thrown
     it again, and would abort without a word of it. */
  if (unwinding->private_2) RTUnwind__onStrayRethrow(unwinding);
  return _URC_FATAL_PHASE1_ERROR;
}

_Unwind_Reason_Code m3_personality(int version, _Unwind_Action phase, uint64_t class,
                                   struct _Unwind_Exception *unwinding,
                                   struct _Unwind_Context *context) {
  if (version != 1) return _URC_FATAL_PHASE1_ERROR;
  if (class != OUR_CLASS) initialize_unwinder();

  intptr_t selector = 0;
  CallSite site = find_call_site(context);
  Verdict verdict = judge(&site, class == OUR_CLASS ? header_of(unwinding)->raised.exception : NULL, &selector);
  if (verdict == BLOCKS || verdict == CALLS_C) return end_search(verdict, unwinding, context);
  if (phase & _UA_SEARCH_PHASE) {
    if (verdict != HANDLES) return _URC_CONTINUE_UNWIND;
    forget(unwinding);
    return _URC_HANDLER_FOUND;
  }
  if (verdict == PASSES) return _URC_CONTINUE_UNWIND;
  _Unwind_SetGR(context, __builtin_eh_return_data_regno(0), (uintptr_t)unwinding);
  _Unwind_SetGR(context, __builtin_eh_return_data_regno(1), (uintptr_t)selector);
  _Unwind_SetIP(context, site.pad);
  return _URC_INSTALL_CONTEXT;
}

/* Stack traces */

typedef struct {
  uintptr_t code;
  intptr_t calls;
} Frame;

typedef struct {
  Frame *frames;
  intptr_t count, room;
} Trace;

static _Unwind_Reason_Code note_frame(struct _Unwind_Context *context, void *argument) {
  Trace *trace = argument;
  int interrupted;
  uintptr_t code = _Unwind_GetIPInfo(context, &interrupted);
  if (code == 0) return _URC_END_OF_STACK;
  if (interrupted)
    trace->count = 0;
  else
    code--; /* a return address lies just after its call */
  if (trace->count > 0 && trace->frames[trace->count - 1].code == code)
    trace->frames[trace->count - 1].calls++;
  else if (trace->count < trace->room)
    trace->frames[trace->count++] = (Frame){code, 1};
  else
    return _URC_END_OF_STACK;
  return _URC_NO_REASON;
}

intptr_t RTUnwind__Trace(Frame *frames, intptr_t room) {
  Trace trace = {frames, 0, room};
  _Unwind_Backtrace(note_frame, &trace);
  return trace.count;
}
