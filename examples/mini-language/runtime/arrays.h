// Operations on arrays. Compiled code reads and writes the items itself, and counts their references.

/** An array with room for no more than this never gives any back. */
enum { MIN_SHRINKING_CAPACITY = 64 };

enum { MIN_HUGE_BYTES = 4 << 20 };

/** A walk with long strides through a large array, as in a sieve, spends much of its time on looking up small pages. */
static void ask_for_huge_pages(void *items, size_t bytes) {
#ifdef MADV_HUGEPAGE
  size_t into_page = (uintptr_t)items % (size_t)sysconf(_SC_PAGESIZE);
  madvise((char *)items - into_page, into_page + bytes, MADV_HUGEPAGE);
#else
  (void)items, (void)bytes;
#endif
}

static __attribute__((noinline)) void set_capacity(Array *array, int64_t capacity) {
  size_t bytes = (size_t)capacity * size_of(array->item_kind);
  array->items = resize(array->items, bytes);
  array->capacity = (uint32_t)capacity;
  if (bytes >= MIN_HUGE_BYTES) ask_for_huge_pages(array->items, bytes);
}

/** An array with a copy of `items`. Without them, the caller stores each item. */
Array *mini_array(const Frame *frame, const Site *site, int32_t item_kind, int64_t length, const void *items) {
  at(frame, site);
  account(ARRAY, length, length + OVERHEAD_CELLS);
  Array *array = new_object(ARRAY, sizeof(Array));
  *array = (Array){.object = array->object, .length = length, .item_kind = (Kind)item_kind};
  if (length == 0) return array;
  set_capacity(array, length);
  size_t bytes = (size_t)length * size_of(array->item_kind);
  if (items) memcpy(array->items, items, bytes);
  else memset(array->items, 0, bytes);
  return array;
}

/** Makes an array one longer, and gives the slot that the caller must store the item in. */
void *mini_push(const Frame *frame, const Site *site, Array *array) {
  at(frame, site);
  account(ARRAY, array->length + 1, 1);
  if (array->length == array->capacity) set_capacity(array, 2 * array->length + 4);
  return slot_of(array, array->length++);
}

/** Makes an array one shorter, and gives the slot that the caller must take the item from. */
void *mini_pop(const Frame *frame, const Site *site, Array *array) {
  at(frame, site);
  if (array->length == 0) fail_argument("cannot pop from an empty array", ARRAY, (Value){.as_object = &array->object});
  if (array->capacity > MIN_SHRINKING_CAPACITY && array->length < array->capacity / 4)
    set_capacity(array, array->capacity / 2);
  return slot_of(array, --array->length);
}

static bool items_equal(Array *left, const Array *right, uint64_t comparison) {
  // An array that is held many times over is compared once.
  if (left == right || (left->comparison == comparison && left->twin == right)) return true;
  if (left->length != right->length) return false;
  Kind kind = left->item_kind;
  for (int64_t index = 0; index < left->length; index++) {
    const void *ours = slot_of(left, index), *theirs = slot_of(right, index);
    bool is_equal = kind == INT      ? *(const int64_t *)ours == *(const int64_t *)theirs
                    : kind == FLOAT  ? *(const double *)ours == *(const double *)theirs
                    : kind == BOOL   ? *(const bool *)ours == *(const bool *)theirs
                    : kind == STRING ? mini_strings_equal(*(String *const *)ours, *(String *const *)theirs)
                                     : items_equal(*(Array *const *)ours, *(Array *const *)theirs, comparison);
    if (!is_equal) return false;
  }
  left->twin = right;
  left->comparison = comparison;
  return true;
}

bool mini_arrays_equal(Array *left, const Array *right) {
  static uint64_t comparisons;
  return items_equal(left, right, ++comparisons);
}
