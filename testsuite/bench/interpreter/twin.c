/* A switch interpreter: a stack machine counts the primes below a limit by trial division. */
#include <stdio.h>

typedef enum { PUSH, LOAD, STORE, ADD, MULTIPLY, REMAINDER, LESS, JUMP, JUMP_IF_ZERO, HALT } Op;
typedef struct { Op op; long operand; } Instruction;

enum { LIMIT = 500000 };
enum { CANDIDATE, DIVISOR, COUNT };
enum { OUTER = 2, INNER = 8, DIVIDE = 19, PRIME = 24, NEXT = 28, DONE = 33 };

static const Instruction COUNT_PRIMES[] = {
    {PUSH, 2}, {STORE, CANDIDATE},
    /* OUTER */
    {LOAD, CANDIDATE}, {PUSH, LIMIT}, {LESS, 0}, {JUMP_IF_ZERO, DONE},
    {PUSH, 1}, {STORE, DIVISOR},
    /* INNER */
    {LOAD, DIVISOR}, {PUSH, 1}, {ADD, 0}, {STORE, DIVISOR},
    {LOAD, CANDIDATE}, {LOAD, DIVISOR}, {LOAD, DIVISOR}, {MULTIPLY, 0}, {LESS, 0},
    {JUMP_IF_ZERO, DIVIDE}, {JUMP, PRIME},
    /* DIVIDE */
    {LOAD, CANDIDATE}, {LOAD, DIVISOR}, {REMAINDER, 0}, {JUMP_IF_ZERO, NEXT}, {JUMP, INNER},
    /* PRIME */
    {LOAD, COUNT}, {PUSH, 1}, {ADD, 0}, {STORE, COUNT},
    /* NEXT */
    {LOAD, CANDIDATE}, {PUSH, 1}, {ADD, 0}, {STORE, CANDIDATE}, {JUMP, OUTER},
    /* DONE */
    {LOAD, COUNT}, {HALT, 0}};

static long run(const Instruction *code) {
  long stack[16] = {0}, variables[16] = {0};
  long top = -1, pc = 0;
  for (;;) {
    Op op = code[pc].op;
    long operand = code[pc].operand;
    pc++;
    switch (op) {
    case PUSH: stack[++top] = operand; break;
    case LOAD: stack[++top] = variables[operand]; break;
    case STORE: variables[operand] = stack[top--]; break;
    case ADD: top--; stack[top] += stack[top + 1]; break;
    case MULTIPLY: top--; stack[top] *= stack[top + 1]; break;
    case REMAINDER: top--; stack[top] %= stack[top + 1]; break;
    case LESS: top--; stack[top] = stack[top] < stack[top + 1]; break;
    case JUMP: pc = operand; break;
    case JUMP_IF_ZERO: if (stack[top--] == 0) pc = operand; break;
    case HALT: return stack[top];
    }
  }
}

int main(void) { printf("primes %ld\n", run(COUNT_PRIMES)); }
