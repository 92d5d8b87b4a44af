// The data that compiled code shares with the library. src/native/ir/runtime.ts spells the same types in LLVM IR.

enum { EXIT_USAGE = 64, EXIT_RUN_TIME = 70 };

typedef enum { INT, FLOAT, BOOL, STRING, ARRAY } Kind;

/** What strings and arrays start with. */
typedef struct Object {
  /** Its neighbours in the ring of all that the program has made and still holds. */
  struct Object *older, *newer;
  uint32_t references;
  uint8_t kind;
  /** Set while the program's data is counted, on a string that was counted as an item of an array. */
  bool is_counted;
} Object;

/** Strings are UTF-16, as the interpreter's are: that decides their order, their limit, and what half a pair does. */
typedef uint16_t Unit;

typedef struct {
  Object object;
  /** In code points. */
  uint32_t characters;
  /** In code units. */
  uint32_t length;
  Unit *units;
} String;

typedef struct Array {
  Object object;
  int64_t length;
  /** A byte for each `bool`, and otherwise what `size_of` says. */
  void *items;
  // Compiled code sees only the fields above.
  uint32_t capacity;
  Kind item_kind;
  /** The array that this one was found equal to, and in which comparison. */
  const struct Array *twin;
  uint64_t comparison;
} Array;

typedef union {
  int64_t as_int;
  double as_float;
  bool as_bool;
  Object *as_object;
} Value;

/** UTF-8, in which half a surrogate pair stands as if it were a character. It may hold a NUL. */
typedef struct {
  const char *bytes;
  int64_t length;
} Bytes;

typedef struct {
  /** Empty for a text that has no name. */
  Bytes name;
  Bytes text;
  int64_t first_line;
} File;

/** An expression that can fail. The offsets count UTF-16 code units. */
typedef struct {
  int32_t file, start, end;
  /** For a call, its note in a traceback, with `%i`, `%f`, `%b`, `%s` or `%a` for each argument. */
  const char *note;
} Site;

/** A call under way. Top-level statements have none: their frame is `NULL`. */
typedef struct Frame {
  const struct Frame *caller;
  const Site *site;
  /** As they were given, whatever the parameters have become. */
  Value arguments[];
} Frame;

typedef struct {
  /** Made before the program starts. */
  String *string;
  Bytes bytes;
} Literal;

typedef struct {
  void (*run)(void);
  const File *files;
  Literal *const *literals;
  int64_t literal_count;
  /** The stack that the deepest recursion can need, and how much of it must be left for one more call. */
  int64_t stack_bytes, spare_stack_bytes;
  // From src/limits.ts, and `--max-steps`.
  int64_t max_int, max_length, max_memory_cells, max_steps;
} Program;

extern const Program mini_program;

/** Where the program is. Each `mini_` function that can fail says so first, so that its helpers need not be told. */
static struct {
  const Frame *frame;
  const Site *site;
} current;

static void at(const Frame *frame, const Site *site) {
  current.frame = frame;
  current.site = site;
}

static size_t size_of(Kind kind) {
  return kind == BOOL ? sizeof(bool) : kind == INT || kind == FLOAT ? sizeof(int64_t) : sizeof(Object *);
}

static void *slot_of(const Array *array, int64_t index) {
  return (char *)array->items + (size_t)index * size_of(array->item_kind);
}

static _Noreturn void out_of_memory(void);

/** `realloc` that never returns `NULL`. */
static void *resize(void *memory, size_t bytes) {
  memory = memory ? realloc(memory, bytes) : malloc(bytes);
  if (!memory) out_of_memory();
  return memory;
}
