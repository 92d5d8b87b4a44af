// Numbers to text and back, by the rules of JavaScript, which the interpreter runs on.

/** `digits` × 10 ^ `exponent`. */
typedef struct {
  int64_t digits;
  int exponent;
} Decimal;

static double float_of(Decimal decimal) {
  char text[40];
  snprintf(text, sizeof text, "%llde%d", (long long)decimal.digits, decimal.exponent);
  return strtod(text, NULL);
}

static Decimal round_to_digits(double value, int count) {
  char text[40], *next = text;
  snprintf(text, sizeof text, "%.*e", count - 1, value);
  int64_t digits = 0;
  for (; *next != 'e'; next++)
    if (*next != '.') digits = 10 * digits + (*next - '0');
  return (Decimal){digits, atoi(next + 1) - (count - 1)};
}

/** Of the shortest decimals that read back as a positive `value`, the nearest. It may have zeros at its end. */
static Decimal shortest_decimal(double value) {
  // No two decimals of 15 digits are the same normal float, so one that reads back is the answer. Up to 1e22 a power
  // of ten is exact, and dividing by it rounds as reading does.
  double scale = 1;
  for (int places = 0; places <= 22 && value * scale < 1e15; places++, scale *= 10) {
    int64_t digits = (int64_t)(value * scale + 0.5);
    if ((double)digits / scale == value) return (Decimal){digits, -places};
  }
  for (int count = value < DBL_MIN ? 1 : DBL_DIG;; count++) {
    Decimal nearest = round_to_digits(value, count);
    if (count == DBL_DECIMAL_DIG || float_of(nearest) == value) return nearest;
    // Above a power of two, floats lie twice as far apart as below it. The next decimal up may then do.
    int ignored;
    Decimal above = {nearest.digits + 1, nearest.exponent};
    if (frexp(value, &ignored) == 0.5 && float_of(above) == value) return above;
  }
}

/** As JavaScript's `String(value)`. With `marks_whole`, a number with neither a point nor an exponent gets `.0`. */
static void add_float(Text *text, double value, bool marks_whole) {
  if (value < 0) add_unit(text, '-');
  Decimal decimal = value == 0 ? (Decimal){0, 0} : shortest_decimal(fabs(value));
  for (; decimal.digits != 0 && decimal.digits % 10 == 0; decimal.digits /= 10) decimal.exponent++;
  char reversed[20];
  int count = 0;
  for (int64_t rest = decimal.digits; count == 0 || rest > 0; rest /= 10) reversed[count++] = (char)('0' + rest % 10);
  int whole_digits = count + decimal.exponent;
  bool has_exponent = whole_digits > 21 || whole_digits <= -6;
  int point = has_exponent ? 1 : whole_digits;
  // Position 0 is the first digit. Zeros fill the way to the point, on either side.
  for (int position = point > 0 ? 0 : point - 1; position < count || position < point; position++) {
    if (position == point) add_unit(text, '.');
    add_unit(text, position >= 0 && position < count ? (uint32_t)reversed[count - 1 - position] : '0');
  }
  if (has_exponent) add(text, whole_digits > 0 ? "e+%d" : "e%d", (int64_t)whole_digits - 1);
  else if (marks_whole && point >= count) add_words(text, ".0");
}

/** What JavaScript's `trim` takes off. */
static bool is_space(Unit unit) {
  return (unit >= '\t' && unit <= '\r') || unit == ' ' || unit == 0xA0 || unit == 0x1680 ||
         (unit >= 0x2000 && unit <= 0x200A) || unit == 0x2028 || unit == 0x2029 || unit == 0x202F || unit == 0x205F ||
         unit == 0x3000 || unit == 0xFEFF;
}

/** Moves past a sign, if one is allowed, and digits. Returns whether there was a digit. */
static bool skip_digits(const char **next, bool takes_sign) {
  if (takes_sign && (**next == '+' || **next == '-')) ++*next;
  size_t count = strspn(*next, "0123456789");
  *next += count;
  return count > 0;
}

/** Returns false unless the string holds a number of that kind. One that is too large is read as an infinity. */
static bool read_number(const String *string, Kind kind, double *value) {
  size_t start = 0, end = string->length;
  while (start < end && is_space(string->units[start])) start++;
  while (start < end && is_space(string->units[end - 1])) end--;
  char *ascii = resize(NULL, end - start + 1);
  for (size_t offset = start; offset < end; offset++) {
    Unit unit = string->units[offset];
    ascii[offset - start] = unit > 0 && unit < 0x80 ? (char)unit : '?';
  }
  ascii[end - start] = 0;
  const char *next = ascii;
  bool is_number = skip_digits(&next, true);
  if (is_number && kind == FLOAT && *next == '.') {
    next++;
    is_number = skip_digits(&next, false);
  }
  if (is_number && kind == FLOAT && (*next == 'e' || *next == 'E')) {
    next++;
    is_number = skip_digits(&next, true);
  }
  is_number = is_number && !*next;
  if (is_number) *value = strtod(ascii, NULL);
  free(ascii);
  return is_number;
}
