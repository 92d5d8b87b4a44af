// `main`. The program runs in a thread, which is the portable way to a stack that holds its deepest recursion.

/** The longest that a printed line waits in the buffer. */
enum { FLUSH_MILLISECONDS = 20 };

enum { REPORT_BYTES = 1 << 16 };

/** Some systems take only a stack of whole pages. This is a multiple of every size of page. */
enum { STACK_GRAIN_BYTES = 1 << 16 };

/** A call whose frame lies below this is too deep. */
const char *mini_stack_limit;

/** `output.lock` guards it. */
static bool has_ended;
static pthread_cond_t ending = PTHREAD_COND_INITIALIZER;

static void make_literals(void) {
  for (int64_t index = 0; index < mini_program.literal_count; index++) {
    Literal *literal = mini_program.literals[index];
    spelling.length = 0;
    add_bytes(&spelling, literal->bytes);
    literal->string = constant_string(spelling.units, spelling.length);
  }
}

/** The system would take all this back. Freeing it leaves a leak checker nothing to find but a wrong count. */
static void free_constants(void) {
  for (int64_t index = 0; index < mini_program.literal_count; index++)
    mini_release(&mini_program.literals[index]->string->object);
  for (size_t index = 0; index < sizeof single_characters / sizeof *single_characters; index++)
    mini_release((Object *)single_characters[index]);
  free(spelling.units);
  free(last_met.entries);
  free_memory_for_report();
}

static void *run_program(void *stack_bytes) {
  uintptr_t top = (uintptr_t)__builtin_frame_address(0);
  mini_stack_limit = (const char *)(top - *(size_t *)stack_bytes + (size_t)mini_program.spare_stack_bytes);
  make_literals();
  mini_program.run();
  free_constants();
  pthread_mutex_lock(&output.lock);
  has_ended = true;
  pthread_cond_signal(&ending);
  pthread_mutex_unlock(&output.lock);
  return NULL;
}

/** Only the pages that are used cost memory. Where the system refuses even the addresses, a smaller stack must do. */
static pthread_t start_program(void) {
  static size_t stack_bytes;
  size_t spare = (size_t)mini_program.spare_stack_bytes;
  for (size_t for_calls = (size_t)mini_program.stack_bytes;; for_calls /= 2) {
    pthread_t thread;
    pthread_attr_t attributes;
    stack_bytes = ((for_calls + spare) / STACK_GRAIN_BYTES + 1) * STACK_GRAIN_BYTES;
    pthread_attr_init(&attributes);
    int error = pthread_attr_setstacksize(&attributes, stack_bytes);
    if (error == 0) error = pthread_create(&thread, &attributes, run_program, &stack_bytes);
    pthread_attr_destroy(&attributes);
    if (error == 0) return thread;
    if (for_calls == 0) out_of_memory();
  }
}

static void flush_until_ended(void) {
  pthread_mutex_lock(&output.lock);
  while (!has_ended) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += FLUSH_MILLISECONDS * 1000000L;
    until.tv_sec += until.tv_nsec / 1000000000L;
    until.tv_nsec %= 1000000000L;
    pthread_cond_timedwait(&ending, &output.lock, &until);
    flush_output();
  }
  flush_output();
  pthread_mutex_unlock(&output.lock);
}

int main(int count, char **arguments) {
  output.reports_json = count == 2 && strcmp(arguments[1], "--json") == 0;
  if (count > 1 && !output.reports_json) {
    fputs("error: a mini program takes no arguments but --json, to write a run-time error as JSON\n", stderr);
    return EXIT_USAGE;
  }
  // A reader that has gone and a file that is full are errors of `write`, and not the end of the process.
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
#ifdef __GLIBC__
  // Only one thread allocates. An arena of its own would take many megabytes of addresses, which may be limited.
  mallopt(M_ARENA_MAX, 1);
#endif
  pthread_mutex_init(&output.lock, NULL);
  output.is_terminal = isatty(STDOUT_FILENO);
  memory_for_report = malloc(REPORT_BYTES);
  pthread_t program = start_program();
  flush_until_ended();
  pthread_join(program, NULL);
  return EXIT_SUCCESS;
}
