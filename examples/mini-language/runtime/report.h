// A run-time error as text: a picture like those of Darn's renderer, or the diagnostic itself as JSON.

/** A longer traceback shows so many of its innermost and outermost calls, and counts the rest. */
enum { INNERMOST_CALLS = 5, OUTERMOST_CALLS = 3 };

/** The error's own note, the calls, and the count of the others. */
enum { MAX_NOTES = 1 + INNERMOST_CALLS + OUTERMOST_CALLS + 1 };

/** Of a long line, the picture shows so many code units before the expression, and from its start. */
enum { MAX_UNITS_BEFORE = 80, MAX_UNITS_FROM = 120 };

enum { TAB_CELLS = 4 };

typedef struct {
  const char *code;
  Text message;
  /** `NULL` for an error that has no place, and so neither a label nor notes. */
  const Site *site;
  Text label;
  Text notes[MAX_NOTES];
  int note_count;
  const char *help;
} Diagnostic;

/** Where a site starts. Both numbers count from 1, and `column` counts code points. */
typedef struct {
  Text name, source;
  int64_t line, column;
  size_t line_start;
} Position;

static bool is_line_break(Unit unit) { return unit == '\n' || unit == '\r'; }

static Position position_of(const Site *site) {
  const File *file = &mini_program.files[site->file];
  Position position = {.line = file->first_line};
  add_bytes(&position.name, file->name);
  add_bytes(&position.source, file->text);
  const Unit *units = position.source.units;
  size_t start = (size_t)site->start;
  for (size_t offset = 0; offset < start; offset++) {
    if (!is_line_break(units[offset])) continue;
    if (units[offset] == '\r' || offset == 0 || units[offset - 1] != '\r') position.line++;
    position.line_start = offset + 1;
  }
  position.column = 1;
  if (start > 0) position.column += (int64_t)count_characters(units + position.line_start, start - position.line_start);
  return position;
}

static Text place_of(Position position) {
  return words("%t%s%d:%d", position.name, position.name.length > 0 ? ":" : "", position.line, position.column);
}

static int64_t count_calls(const Frame *frame) {
  int64_t count = 0;
  for (; frame; frame = frame->caller) count++;
  return count;
}

static Text describe_call(const Frame *frame) {
  static const char KINDS[] = {[INT] = 'i', [FLOAT] = 'f', [BOOL] = 'b', [STRING] = 's', [ARRAY] = 'a', 0};
  Text text = {0};
  const char *note = frame->site->note;
  const Value *argument = frame->arguments;
  for (const char *gap; (gap = strchr(note, '%')); note = gap + 2) {
    add_bytes(&text, (Bytes){note, gap - note});
    add(&text, "%t", preview((Kind)(strchr(KINDS, gap[1]) - KINDS), *argument++));
  }
  add(&text, "%s %t", note, place_of(position_of(frame->site)));
  return text;
}

/** Adds a note for each call under way, the innermost first. The twin of src/run/traceback.ts. */
static void add_traceback(Diagnostic *diagnostic, const Frame *frame) {
  int64_t folded = count_calls(frame) - INNERMOST_CALLS - OUTERMOST_CALLS;
  for (int64_t index = -INNERMOST_CALLS; frame; frame = frame->caller, index++) {
    if (folded < 2 || index < 0 || index >= folded) diagnostic->notes[diagnostic->note_count++] = describe_call(frame);
    else if (index == 0) diagnostic->notes[diagnostic->note_count++] = words("... %g more calls ...", folded);
  }
}

/** What could steer a terminal, or reorder or hide text. Joiners and variation selectors are left to do their work. */
static bool is_unsafe(uint32_t character) {
  static const uint32_t RANGES[][2] = {{0x00, 0x1F},     {0x7F, 0x9F},     {0xAD, 0xAD},     {0x61C, 0x61C},
                                       {0x200B, 0x200B}, {0x200E, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x206F},
                                       {0xD800, 0xDFFF}, {0xFEFF, 0xFEFF}, {0xFFF9, 0xFFFB}, {0xFFFE, 0xFFFF},
                                       {0xE0000, 0xE007F}};
  for (size_t index = 0; index < sizeof RANGES / sizeof *RANGES; index++)
    if (character >= RANGES[index][0] && character <= RANGES[index][1]) return true;
  return false;
}

static void add_hex(Text *text, const char *format, uint32_t number) {
  char hex[16];
  snprintf(hex, sizeof hex, format, (unsigned)number);
  add_words(text, hex);
}

/** Adds a character, or something visible in its place: `␛`, or `<U+202E>`. Gives the cells that it takes. */
static int64_t add_visible(Text *text, uint32_t character) {
  size_t before = text->length;
  if (character < 0x20) character += 0x2400;
  if (is_unsafe(character)) {
    add_hex(text, "<U+%04X>", character);
    return (int64_t)(text->length - before);
  }
  add_character(text, character);
  int cells = wcwidth((wchar_t)character);
  return cells < 0 ? 1 : cells;
}

static Text visible(Text text) {
  Text shown = {0};
  for (size_t offset = 0; offset < text.length;) add_visible(&shown, next_character(text.units, text.length, &offset));
  return shown;
}

static Text repeated(const char *piece, int64_t count) {
  Text text = {0};
  while (count-- > 0) add_words(&text, piece);
  return text;
}

/** The line of a site as it is shown, and the cells that the site takes there. */
typedef struct {
  Text text;
  int64_t start_cell, end_cell;
} Excerpt;

static Excerpt excerpt_of(const Site *site, Position position) {
  Excerpt excerpt = {{0}, 0, 0};
  Text source = position.source;
  size_t start = (size_t)site->start, offset = position.line_start;
  int64_t cell = 0;
  if (start - offset > MAX_UNITS_BEFORE) {
    offset = start - MAX_UNITS_BEFORE + is_low(source.units[start - MAX_UNITS_BEFORE]);
    cell = excerpt.start_cell = add_visible(&excerpt.text, 0x2026);
  }
  while (offset < source.length && !is_line_break(source.units[offset])) {
    if (offset >= start + MAX_UNITS_FROM) {
      add_words(&excerpt.text, "…");
      break;
    }
    uint32_t character = next_character(source.units, source.length, &offset);
    do cell += add_visible(&excerpt.text, character == '\t' ? ' ' : character);
    while (character == '\t' && cell % TAB_CELLS != 0);
    if (offset <= start) excerpt.start_cell = cell;
    if (offset <= (size_t)site->end) excerpt.end_cell = cell;
  }
  return excerpt;
}

/**
 *     error[E0401]: division by zero
 *       ╭─ mean.mini:2:12
 *       │
 *     2 │     return total / count;
 *       │            ━━━━━━━━━━━━━ the right side is zero
 *       │
 *       ╰─ note: in `mean(total = 0, count = 0)`, called at mean.mini:4:7
 */
static Text as_picture(const Diagnostic *diagnostic) {
  Text text = words("error[%s]: %t\n", diagnostic->code, visible(diagnostic->message));
  if (!diagnostic->site) return text;
  // `wcwidth` knows wide characters only in a Unicode locale. Without one, an underline may be a little off.
  if (!setlocale(LC_CTYPE, "C.UTF-8")) setlocale(LC_CTYPE, "en_US.UTF-8");
  Position position = position_of(diagnostic->site);
  Excerpt excerpt = excerpt_of(diagnostic->site, position);
  Text gutter = repeated(" ", (int64_t)words("%d", position.line).length);
  int64_t cells = excerpt.end_cell - excerpt.start_cell;
  add(&text, "%t ╭─ %t\n%t │\n", gutter, visible(place_of(position)), gutter);
  add(&text, "%d │ %t\n", position.line, excerpt.text);
  add(&text, "%t │ %t%t %t\n", gutter, repeated(" ", excerpt.start_cell), repeated("━", cells > 0 ? cells : 1),
      visible(diagnostic->label));
  add(&text, diagnostic->note_count > 0 || diagnostic->help ? "%t │\n" : "%t ╰─\n", gutter);
  for (int index = 0; index < diagnostic->note_count; index++) {
    bool is_last = index == diagnostic->note_count - 1 && !diagnostic->help;
    add(&text, "%t %s─ note: %t\n", gutter, is_last ? "╰" : "├", visible(diagnostic->notes[index]));
  }
  if (diagnostic->help) add(&text, "%t ╰─ help: %s\n", gutter, diagnostic->help);
  return text;
}

static Text json_string(Text text) {
  Text quoted = words("\"");
  for (size_t offset = 0; offset < text.length; offset++) {
    Unit unit = text.units[offset];
    if (unit == '"' || unit == '\\') add_unit(&quoted, '\\');
    if (unit >= ' ' && unit <= '~') add_unit(&quoted, unit);
    else add_hex(&quoted, "\\u%04x", unit);
  }
  add_unit(&quoted, '"');
  return quoted;
}

/** A `Diagnostic` of @darn/errors, on one line. */
static Text as_json(const Diagnostic *diagnostic) {
  const Site *site = diagnostic->site;
  Text text = words("{\"severity\":\"error\",\"code\":\"%s\",\"message\":%t", diagnostic->code,
                    json_string(diagnostic->message));
  if (diagnostic->help) add(&text, ",\"help\":[%t]", json_string(words("%s", diagnostic->help)));
  if (site) {
    Text name = position_of(site).name;
    add(&text, ",\"labels\":[{\"span\":{\"start\":%d,\"end\":%d", (int64_t)site->start, (int64_t)site->end);
    if (name.length > 0) add(&text, ",\"source\":%t", json_string(name));
    add(&text, "},\"message\":%t}]", json_string(diagnostic->label));
  }
  for (int index = 0; index < diagnostic->note_count; index++)
    add(&text, index == 0 ? ",\"notes\":[%t" : ",%t", json_string(diagnostic->notes[index]));
  add_words(&text, diagnostic->note_count > 0 ? "]}\n" : "}\n");
  return text;
}
