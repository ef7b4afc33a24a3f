/* The contract is in RTHost.i3. */

__attribute__((noinline)) void RTHost__CallC(void (*body)(void *), void *data) {
  body(data);
  __asm__ volatile(""); /* no tail call, since stack traces end at this frame */
}
