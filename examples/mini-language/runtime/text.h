// Text under construction, and Unicode.

/** Starts as `{0}`. */
typedef struct {
  Unit *units;
  size_t length, capacity;
} Text;

static bool is_high(uint32_t unit) { return unit >= 0xD800 && unit <= 0xDBFF; }

static bool is_low(uint32_t unit) { return unit >= 0xDC00 && unit <= 0xDFFF; }

/** The code point at `*offset`, which moves past it. Half a pair is a code point of its own. */
static uint32_t next_character(const Unit *units, size_t length, size_t *offset) {
  uint32_t first = units[(*offset)++];
  if (!is_high(first) || *offset == length || !is_low(units[*offset])) return first;
  return 0x10000 + ((first - 0xD800) << 10) + (units[(*offset)++] - 0xDC00u);
}

static size_t count_characters(const Unit *units, size_t length) {
  size_t count = 0;
  for (size_t offset = 0; offset < length; count++) next_character(units, length, &offset);
  return count;
}

enum { MAX_UTF8_BYTES = 4 };

/** Gives the number of bytes. Half a pair becomes U+FFFD, as it does when Node.js writes it. */
static size_t encode_utf8(uint32_t character, char *bytes) {
  if (character < 0x80) {
    bytes[0] = (char)character;
    return 1;
  }
  if (is_high(character) || is_low(character)) character = 0xFFFD;
  size_t count = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
  for (size_t index = count - 1; index > 0; index--, character >>= 6) bytes[index] = (char)(0x80 | (character & 0x3F));
  bytes[0] = (char)((0xFF00u >> count) | character);
  return count;
}

static __attribute__((noinline)) void grow_text(Text *text) {
  text->capacity = 2 * text->capacity + 64;
  text->units = resize(text->units, text->capacity * sizeof(Unit));
}

static void add_unit(Text *text, uint32_t unit) {
  if (text->length == text->capacity) grow_text(text);
  text->units[text->length++] = (Unit)unit;
}

static void add_character(Text *text, uint32_t character) {
  if (character > 0xFFFF) add_unit(text, 0xD800 + ((character - 0x10000) >> 10));
  add_unit(text, character > 0xFFFF ? 0xDC00 + (character & 0x3FF) : character);
}

/** The bytes come from the compiler or from this library, so they are well formed. */
static __attribute__((noinline)) void add_bytes(Text *text, Bytes from) {
  const unsigned char *next = (const unsigned char *)from.bytes, *end = next + from.length;
  while (next < end) {
    uint32_t character = *next++;
    int following = character < 0x80 ? 0 : character < 0xE0 ? 1 : character < 0xF0 ? 2 : 3;
    if (following > 0) character &= 0x3Fu >> following;
    for (; following > 0 && next < end; following--) character = character << 6 | (*next++ & 0x3F);
    add_character(text, character);
  }
}

static void add_words(Text *text, const char *words) { add_bytes(text, (Bytes){words, (int64_t)strlen(words)}); }

/** With a `separator`, that stands between the thousands. */
static void add_int(Text *text, int64_t value, char separator) {
  char reversed[32];
  int count = 0;
  for (int64_t rest = llabs(value); count == 0 || rest > 0; rest /= 10) {
    if (separator && count % 4 == 3) reversed[count++] = separator;
    reversed[count++] = (char)('0' + rest % 10);
  }
  if (value < 0) add_unit(text, '-');
  while (count > 0) add_unit(text, (uint32_t)reversed[--count]);
}

/**
 * Adds `format`, in which `%s` takes a C string, `%t` a `Text`, `%d` an `int64_t`, and `%g` one to write with its
 * thousands marked.
 */
static void add_formatted(Text *text, const char *format, va_list arguments) {
  for (;; format += 2) {
    size_t plain = strcspn(format, "%");
    add_bytes(text, (Bytes){format, (int64_t)plain});
    format += plain;
    if (!*format) return;
    if (format[1] == 's') add_words(text, va_arg(arguments, const char *));
    else if (format[1] != 't') add_int(text, va_arg(arguments, int64_t), format[1] == 'g' ? ',' : 0);
    else {
      Text part = va_arg(arguments, Text);
      for (size_t offset = 0; offset < part.length; offset++) add_unit(text, part.units[offset]);
    }
  }
}

static void add(Text *text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  add_formatted(text, format, arguments);
  va_end(arguments);
}

/** A new text. Only the report of an error makes these, and the program ends with it, so none is freed. */
static Text words(const char *format, ...) {
  Text text = {0};
  va_list arguments;
  va_start(arguments, format);
  add_formatted(&text, format, arguments);
  va_end(arguments);
  return text;
}
