// Operations on strings. They borrow their arguments, and the caller owns a reference to a string that they return.

static String *retained(String *string) {
  mini_retain(&string->object);
  return string;
}

static String *new_long_string(Buffer *buffer, Unit *units, size_t length) {
  LongString *made = new_object(STRING, sizeof(LongString));
  made->string.length = (uint32_t)length;
  made->string.units = units;
  made->buffer = buffer;
  made->landmarks = NULL;
  buffer->references++;
  return &made->string;
}

/** Its units and `characters` are the caller's to fill in. A long one gets room for `slack` more at each end. */
static String *new_string(size_t length, size_t slack) {
  if (length > MAX_SHORT_LENGTH) {
    size_t capacity = length + 2 * slack;
    Buffer *buffer = resize(NULL, sizeof(Buffer) + capacity * sizeof(Unit));
    *buffer = (Buffer){.capacity = (uint32_t)capacity, .front = (uint32_t)slack, .back = (uint32_t)(slack + length)};
    return new_long_string(buffer, buffer->units + slack, length);
  }
  String *string = new_object(STRING, sizeof(String) + length * sizeof(Unit));
  string->length = (uint32_t)length;
  string->units = (Unit *)(string + 1);
  return string;
}

static String *string_of(const Unit *units, size_t length) {
  String *string = new_string(length, 0);
  if (length > 0) memcpy(string->units, units, length * sizeof(Unit));
  string->characters = (uint32_t)count_characters(units, length);
  return string;
}

/** A string that lasts as long as the program, and so is no part of what that holds. */
static String *constant_string(const Unit *units, size_t length) {
  String *string = string_of(units, length);
  leave_ring(&string->object);
  return string;
}

static void copy_units(Unit *to, const String *from) { memcpy(to, from->units, from->length * sizeof(Unit)); }

/** The buffer of a long string. If no other string has a stretch of it, all the rest is free again. */
static Buffer *buffer_of(String *string) {
  if (!as_long(string)) return NULL;
  Buffer *buffer = as_long(string)->buffer;
  if (buffer->references == 1) {
    buffer->front = (uint32_t)(string->units - buffer->units);
    buffer->back = buffer->front + string->length;
  }
  return buffer;
}

static String *concatenate(String *left, String *right) {
  size_t length = (size_t)left->length + right->length;
  Buffer *buffer = buffer_of(left);
  if (buffer && left->units + left->length == buffer->units + buffer->back &&
      right->length <= buffer->capacity - buffer->back) {
    copy_units(buffer->units + buffer->back, right);
    buffer->back += right->length;
    return new_long_string(buffer, left->units, length);
  }
  buffer = buffer_of(right);
  if (buffer && right->units == buffer->units + buffer->front && left->length <= buffer->front) {
    buffer->front -= left->length;
    copy_units(buffer->units + buffer->front, left);
    return new_long_string(buffer, buffer->units + buffer->front, length);
  }
  String *joined = new_string(length, length / 4);
  copy_units(joined->units, left);
  copy_units(joined->units + left->length, right);
  return joined;
}

String *mini_join(const Frame *frame, const Site *site, String *left, String *right) {
  at(frame, site);
  int64_t length = (int64_t)left->length + right->length;
  account(STRING, length, length + OVERHEAD_CELLS);
  if (left->length == 0) return retained(right);
  if (right->length == 0) return retained(left);
  String *joined = concatenate(left, right);
  bool makes_pair = is_high(left->units[left->length - 1]) && is_low(right->units[0]);
  joined->characters = left->characters + right->characters - makes_pair;
  return joined;
}

/** Negative, zero or positive, by code units. */
int32_t mini_compare_strings(const String *left, const String *right) {
  size_t common = left->length < right->length ? left->length : right->length;
  for (size_t offset = 0; offset < common; offset++)
    if (left->units[offset] != right->units[offset]) return left->units[offset] - right->units[offset];
  return (left->length > right->length) - (left->length < right->length);
}

enum { CHARACTERS_BETWEEN_LANDMARKS = 16 };

static const uint32_t *landmarks_of(LongString *owner) {
  if (owner->landmarks) return owner->landmarks;
  const String *string = &owner->string;
  owner->landmarks = resize(NULL, (string->characters / CHARACTERS_BETWEEN_LANDMARKS + 1) * sizeof(uint32_t));
  for (size_t offset = 0, index = 0; offset < string->length; index++) {
    if (index % CHARACTERS_BETWEEN_LANDMARKS == 0)
      owner->landmarks[index / CHARACTERS_BETWEEN_LANDMARKS] = (uint32_t)offset;
    next_character(string->units, string->length, &offset);
  }
  return owner->landmarks;
}

/** Takes constant time, after the first call for a long string with surrogate pairs. */
static size_t offset_of_character(String *string, size_t index) {
  if (string->characters == string->length) return index;
  size_t offset = 0;
  if (as_long(string)) {
    offset = landmarks_of(as_long(string))[index / CHARACTERS_BETWEEN_LANDMARKS];
    index %= CHARACTERS_BETWEEN_LANDMARKS;
  }
  while (index-- > 0) next_character(string->units, string->length, &offset);
  return offset;
}

/** The strings of the first code points, each made when it is first wanted. Indexing such text allocates nothing. */
static String *single_characters[256];

String *mini_character(const Frame *frame, const Site *site, String *string, int64_t index) {
  if (index < 0 || index >= string->characters) mini_fail_index(frame, site, index, string->characters);
  at(frame, site);
  size_t start = offset_of_character(string, (size_t)index), end = start;
  uint32_t character = next_character(string->units, string->length, &end);
  if (character >= sizeof single_characters / sizeof *single_characters)
    return string_of(string->units + start, end - start);
  if (!single_characters[character]) single_characters[character] = constant_string(string->units + start, 1);
  return retained(single_characters[character]);
}

static double parse(String *string, Kind kind, double largest) {
  Value argument = {.as_object = &string->object};
  double value = 0;
  if (!read_number(string, kind, &value))
    fail_argument(kind == INT ? "this string holds no `int`" : "this string holds no `float`", STRING, argument);
  if (fabs(value) > largest) fail_overflow(kind, argument_label(STRING, argument));
  return value;
}

int64_t mini_parse_int(const Frame *frame, const Site *site, String *string) {
  at(frame, site);
  return (int64_t)parse(string, INT, (double)mini_program.max_int);
}

double mini_parse_float(const Frame *frame, const Site *site, String *string) {
  at(frame, site);
  return parse(string, FLOAT, DBL_MAX);
}

/** Where a value is spelt before it becomes a string. It is kept, so that showing a number allocates once. */
static Text spelling;

static String *show(const Frame *frame, const Site *site, Kind kind, Value value) {
  at(frame, site);
  spelling.length = 0;
  add_literal(&spelling, kind, &value, (size_t)mini_program.max_length);
  account(STRING, (int64_t)spelling.length, (int64_t)spelling.length + OVERHEAD_CELLS);
  return string_of(spelling.units, spelling.length);
}

String *mini_show_int(const Frame *frame, const Site *site, int64_t value) {
  return show(frame, site, INT, (Value){.as_int = value});
}

String *mini_show_float(const Frame *frame, const Site *site, double value) {
  return show(frame, site, FLOAT, (Value){.as_float = value});
}

String *mini_show_bool(const Frame *frame, const Site *site, bool value) {
  return show(frame, site, BOOL, (Value){.as_bool = value});
}

String *mini_show_array(const Frame *frame, const Site *site, Array *value) {
  return show(frame, site, ARRAY, (Value){.as_object = &value->object});
}
