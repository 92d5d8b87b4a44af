// Counting references, and the limits on data. An array holds only items of a shallower type, so there are no cycles.

/** A string of up to so many code units has them right behind its head. A longer one is a `LongString`. */
enum { MAX_SHORT_LENGTH = 64 };

/**
 * The code units of long strings, each of which is a stretch of one. Those from `front` to `back` never change, so a
 * string that reaches either end can be joined to more without a copy: `s = s + "x"` in a loop takes linear time.
 *
 *     units   . . . . a b c d e f . . . .
 *                     ╰ front     ╰ back
 */
typedef struct {
  uint32_t references, capacity, front, back;
  Unit units[];
} Buffer;

typedef struct {
  String string;
  Buffer *buffer;
  /** Where some of its characters start, if it has surrogate pairs and has been indexed. */
  uint32_t *landmarks;
} LongString;

static LongString *as_long(String *string) { return string->length > MAX_SHORT_LENGTH ? (LongString *)string : NULL; }

static void release_buffer(Buffer *buffer) {
  if (--buffer->references == 0) free(buffer);
}

/** The head of the ring of objects: `newer` is the oldest. */
static Object all_objects = {.older = &all_objects, .newer = &all_objects};

/** The caller owns its one reference. */
static void *new_object(Kind kind, size_t bytes) {
  Object *object = resize(NULL, bytes);
  *object = (Object){.older = all_objects.older, .newer = &all_objects, .references = 1, .kind = (uint8_t)kind};
  object->older->newer = all_objects.older = object;
  return object;
}

static void leave_ring(Object *object) {
  object->older->newer = object->newer;
  object->newer->older = object->older;
  object->older = object->newer = object;
}

void mini_release(Object *object);

static __attribute__((noinline)) void free_object(Object *object) {
  leave_ring(object);
  if (object->kind == ARRAY) {
    Array *array = (Array *)object;
    if (array->item_kind >= STRING)
      for (int64_t index = 0; index < array->length; index++) mini_release(((Object **)array->items)[index]);
    free(array->items);
  } else if (as_long((String *)object)) {
    release_buffer(((LongString *)object)->buffer);
    free(((LongString *)object)->landmarks);
  }
  free(object);
}

void mini_retain(Object *object) { object->references++; }

/** Takes `NULL` too, which a variable holds before its `let` has run. */
void mini_release(Object *object) {
  if (object && --object->references == 0) free_object(object);
}

bool mini_strings_equal(const String *left, const String *right) {
  if (left->length != right->length) return false;
  if (left->length == 1) return left->units[0] == right->units[0];
  return left->units == right->units || memcmp(left->units, right->units, left->length * sizeof(Unit)) == 0;
}

// The rest is the twin of src/run/memory.ts. It counts at the same moments and by the same rules, so that a program
// that holds too much is stopped at the same place.

/** What an array or a string costs besides its items or characters. */
enum { OVERHEAD_CELLS = 16 };

/** The same as `MAX_POOLED_LENGTH` in src/limits.ts. */
enum { MAX_POOLED_LENGTH = 10000 };

/** For each length, the last string that the count under way has met: a hash table. */
static struct {
  struct Met {
    uint64_t count;
    String *string;
  } *entries;
  size_t size;
  /** Which count is under way. The entries of earlier ones are empty, so that a count need not clear the table. */
  uint64_t count;
} last_met;

static void start_count(void) {
  last_met.count++;
  if (last_met.entries) return;
  // Strings of n lengths have n² / 2 cells or more, so the count ends before the table is half full.
  last_met.size = 2 * (size_t)sqrt(2.0 * (double)mini_program.max_memory_cells) + 1;
  last_met.entries = calloc(last_met.size, sizeof *last_met.entries);
  if (!last_met.entries) out_of_memory();
}

/**
 * A string that the program has made, and that is too long to be pooled, counts once. Any other costs nothing if it
 * equals the last of its length. To make that true, two long ones get one buffer.
 */
static int64_t cells_of_string(String *string) {
  bool is_literal = string->object.newer == &string->object;
  if (string->length > MAX_POOLED_LENGTH && !is_literal)
    return string->object.is_counted ? 0 : string->length + OVERHEAD_CELLS;
  size_t index = string->length % last_met.size;
  while (last_met.entries[index].count == last_met.count && last_met.entries[index].string->length != string->length)
    index = (index + 1) % last_met.size;
  struct Met *met = &last_met.entries[index];
  if (met->count != last_met.count || !mini_strings_equal(met->string, string)) {
    *met = (struct Met){last_met.count, string};
    return string->length + OVERHEAD_CELLS;
  }
  LongString *copy = as_long(string);
  if (copy) {
    Buffer *shared = as_long(met->string)->buffer;
    shared->references++;
    release_buffer(copy->buffer);
    copy->buffer = shared;
    string->units = met->string->units;
  }
  return 0;
}

static __attribute__((noinline)) bool holds_too_much(void) {
  int64_t left = mini_program.max_memory_cells;
  start_count();
  for (Object *object = all_objects.newer; object != &all_objects && left >= 0; object = object->newer) {
    if (object->kind != ARRAY) continue;
    const Array *array = (const Array *)object;
    left -= array->length + OVERHEAD_CELLS;
    for (int64_t index = 0; array->item_kind == STRING && index < array->length && left >= 0; index++) {
      // A long literal is filled after it is made.
      Object *item = ((Object **)array->items)[index];
      if (!item) break;
      left -= cells_of_string((String *)item);
      item->is_counted = true;
    }
  }
  for (Object *object = all_objects.newer; object != &all_objects && left >= 0; object = object->newer) {
    if (object->kind == STRING && !object->is_counted) left -= cells_of_string((String *)object);
    object->is_counted = false;
  }
  return left < 0;
}

/** Accounts for `cells` more, which bring an array or a string to `length`. It may move the units of long strings. */
static inline void account(Kind kind, int64_t length, int64_t cells) {
  static int64_t allocated;
  if (length > mini_program.max_length)
    fail_size(kind == ARRAY ? "the array" : "the string",
              words("this would be more than %g long", mini_program.max_length));
  allocated += cells;
  if (2 * allocated < mini_program.max_memory_cells) return;
  allocated = 0;
  if (holds_too_much())
    fail_size("the program's data",
              words("by now it holds more than %g items and characters", mini_program.max_memory_cells));
}
