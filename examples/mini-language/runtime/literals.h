// Values as a program would write them. The twin of src/run/values.ts.

static void add_quoted(Text *text, const String *string, size_t max_length) {
  add_unit(text, '"');
  for (size_t offset = 0; offset < string->length && text->length <= max_length; offset++) {
    Unit unit = string->units[offset];
    Unit escape = unit == '\n' ? 'n' : unit == '\r' ? 'r' : unit == '\t' ? 't' : unit == '"' || unit == '\\' ? unit : 0;
    if (escape) add_unit(text, '\\');
    add_unit(text, escape ? escape : unit);
  }
  add_unit(text, '"');
}

/**
 * Adds the value that lies at `slot`. It stops soon after `max_length` code units, so check the length. Like all that
 * recurses here, it goes as deep as the program's deepest type, for which the compiler has kept stack spare.
 */
static void add_literal(Text *text, Kind kind, const void *slot, size_t max_length) {
  switch (kind) {
    case INT:
      add_int(text, *(const int64_t *)slot, 0);
      break;
    case FLOAT:
      add_float(text, *(const double *)slot, true);
      break;
    case BOOL:
      add_words(text, *(const bool *)slot ? "true" : "false");
      break;
    case STRING:
      add_quoted(text, (const String *)*(Object *const *)slot, max_length);
      break;
    case ARRAY: {
      const Array *array = (const Array *)*(Object *const *)slot;
      add_unit(text, '[');
      for (int64_t index = 0; index < array->length && text->length <= max_length; index++) {
        if (index > 0) add_words(text, ", ");
        add_literal(text, array->item_kind, slot_of(array, index), max_length);
      }
      add_unit(text, ']');
    }
  }
}

enum { MAX_PREVIEW_LENGTH = 32 };

/** A value, cut short to fit in a message. */
static Text preview(Kind kind, Value value) {
  Text text = {0};
  add_literal(&text, kind, &value, MAX_PREVIEW_LENGTH);
  if (text.length <= MAX_PREVIEW_LENGTH) return text;
  text.length = MAX_PREVIEW_LENGTH - is_high(text.units[MAX_PREVIEW_LENGTH - 1]);
  add_words(&text, "...");
  return text;
}
