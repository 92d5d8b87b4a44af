// The wording of each run-time error. It is that of src/catalogue/run-time.ts and src/run, and the tests that compare
// both ways of running keep it so.

#define FAULT __attribute__((cold)) _Noreturn void

/** Ends the program with an error at the current place, after all that it has printed. */
static FAULT fail(Diagnostic diagnostic) {
  free_memory_for_report();
  pthread_mutex_lock(&output.lock);
  flush_output();
  diagnostic.site = current.site;
  add_traceback(&diagnostic, current.frame);
  exit_with(&diagnostic);
}

FAULT mini_fail_division(const Frame *frame, const Site *site) {
  at(frame, site);
  fail((Diagnostic){.code = "E0401", .message = words("division by zero"), .label = words("the right side is zero")});
}

FAULT mini_fail_index(const Frame *frame, const Site *site, int64_t index, int64_t length) {
  at(frame, site);
  const char *label = length == 0 ? "it is empty" : index < 0 ? "the first index is 0" : "the last index is %d";
  fail((Diagnostic){.code = "E0402",
                    .message = words("index %d is out of range for a length of %d", index, length),
                    .label = words(label, length - 1)});
}

FAULT mini_fail_depth(const Frame *frame, const Site *site) {
  at(frame, site);
  fail((Diagnostic){.code = "E0403",
                    .message = words("the recursion is too deep"),
                    .label = words("%g calls are under way already", count_calls(frame)),
                    .help = "check that the recursion has a case that ends it"});
}

static FAULT fail_overflow(Kind kind, Text label) {
  Text note = kind == INT ? words("an `int` lies within ±%g", mini_program.max_int)
                          : words("a `float` lies within about ±1.8e308");
  fail((Diagnostic){.code = "E0404",
                    .message = words("the result does not fit in `%s`", kind == INT ? "int" : "float"),
                    .label = label,
                    .notes = {note},
                    .note_count = 1});
}

static FAULT fail_arithmetic(Kind kind, Value left, int32_t operator, Value right) {
  char symbol[] = {(char)operator, 0};
  fail_overflow(kind, words("this is %t %s %t", preview(kind, left), symbol, preview(kind, right)));
}

FAULT mini_fail_int(const Frame *frame, const Site *site, int64_t left, int32_t operator, int64_t right) {
  at(frame, site);
  fail_arithmetic(INT, (Value){.as_int = left}, operator, (Value){.as_int = right});
}

FAULT mini_fail_float(const Frame *frame, const Site *site, double left, int32_t operator, double right) {
  at(frame, site);
  fail_arithmetic(FLOAT, (Value){.as_float = left}, operator, (Value){.as_float = right});
}

FAULT mini_fail_truncate(const Frame *frame, const Site *site, double argument) {
  at(frame, site);
  Text label = words("the argument is ");
  add_float(&label, argument, false);
  fail_overflow(INT, label);
}

/** Counts what would be one instruction of the interpreter. Only a program built with `--max-steps` calls it. */
void mini_step(const Frame *frame, const Site *site) {
  static int64_t steps;
  int64_t limit = mini_program.max_steps;
  if (steps++ < limit) return;
  at(frame, site);
  fail((Diagnostic){.code = "E0405",
                    .message = words("the program did not end within %g step%s", limit, limit == 1 ? "" : "s"),
                    .label = words("it was stopped here")});
}

static FAULT fail_size(const char *what, Text label) {
  fail((Diagnostic){.code = "E0406", .message = words("%s has grown too large", what), .label = label});
}

static _Noreturn void out_of_memory(void) {
  static const char LAST_WORDS[] = "error[E0406]: the system has no more memory to give\n";
  if (memory_for_report) {
    free_memory_for_report();
    fail_size("the program's data", words("the system has no more memory to give"));
  }
  write_all(STDERR_FILENO, LAST_WORDS, sizeof LAST_WORDS - 1);
  _exit(EXIT_RUN_TIME);
}

static Text argument_label(Kind kind, Value argument) { return words("the argument is %t", preview(kind, argument)); }

static FAULT fail_argument(const char *problem, Kind kind, Value argument) {
  fail((Diagnostic){.code = "E0407", .message = words("%s", problem), .label = argument_label(kind, argument)});
}

FAULT mini_fail_root(const Frame *frame, const Site *site, double argument) {
  at(frame, site);
  fail_argument("a negative number has no square root", FLOAT, (Value){.as_float = argument});
}

FAULT mini_fail_undefined(const Frame *frame, const Site *site, const char *name) {
  at(frame, site);
  fail((Diagnostic){.code = "E0408",
                    .message = words("`%s` is used before its `let` has run", name),
                    .label = words("it has no value yet"),
                    .help = "move the `let` above the call"});
}
