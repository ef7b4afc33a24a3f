/* Room for each thread's RTRaised.T, which is four words. */
static _Thread_local void *raised[4] __attribute__((tls_model("initial-exec")));

void *RTRaised__Mine(void) { return raised; }
