// Standard output, and the end of a program that fails.
//
// Lines are gathered, since a system call for each would take longer than the rest of most programs. So that a reader
// does not wait for them while the program computes, the main thread flushes too: hence the lock.

enum { OUTPUT_BYTES = 1 << 16 };

static struct {
  pthread_mutex_t lock;
  bool is_terminal;
  /** Whether the program was started with `--json`. */
  bool reports_json;
  size_t length;
  char bytes[OUTPUT_BYTES];
} output;

/** Gives 0, or the error. It waits where it must: an inherited pipe or terminal may be non-blocking. */
static int write_all(int descriptor, const char *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t count = write(descriptor, bytes + done, length - done);
    if (count >= 0) done += (size_t)count;
    else if (errno == EAGAIN) poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
    else if (errno != EINTR) return errno;
  }
  return 0;
}

/** Set aside at the start, so that there is memory to say that there is none. Without it, a report is under way. */
static void *_Atomic memory_for_report;

static void free_memory_for_report(void) { free(atomic_exchange(&memory_for_report, NULL)); }

static _Noreturn void exit_with(const Diagnostic *diagnostic) {
  Text text = output.reports_json ? as_json(diagnostic) : as_picture(diagnostic);
  char *bytes = resize(NULL, MAX_UTF8_BYTES * text.length);
  size_t length = 0;
  for (size_t offset = 0; offset < text.length;)
    length += encode_utf8(next_character(text.units, text.length, &offset), bytes + length);
  write_all(STDERR_FILENO, bytes, length);
  _exit(EXIT_RUN_TIME);
}

/** Call it with the lock held. Once nobody reads any more, as after `| head`, the program ends quietly. */
static void flush_output(void) {
  int error = write_all(STDOUT_FILENO, output.bytes, output.length);
  output.length = 0;
  if (error == 0) return;
  if (error == EPIPE || error == ECONNRESET) _exit(EXIT_SUCCESS);
  free_memory_for_report();
  Text reason = words("%s", strerror(error));
  if (reason.units[0] >= 'A' && reason.units[0] <= 'Z') reason.units[0] += 'a' - 'A';
  exit_with(&(Diagnostic){.code = "io/write", .message = words("cannot write to standard output: %t", reason)});
}

void mini_print(const String *line) {
  pthread_mutex_lock(&output.lock);
  for (size_t offset = 0;;) {
    if (output.length > OUTPUT_BYTES - MAX_UTF8_BYTES) flush_output();
    if (offset == line->length) break;
    output.length += encode_utf8(next_character(line->units, line->length, &offset), output.bytes + output.length);
  }
  output.bytes[output.length++] = '\n';
  if (output.is_terminal) flush_output();
  pthread_mutex_unlock(&output.lock);
}
