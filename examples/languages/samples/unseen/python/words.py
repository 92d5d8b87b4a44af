import re
import sys
from collections import Counter

WORD = re.compile(r"[a-z']+")
COMMON = ["the", "a", "of", "and", "to", "in"]


def words_of(text):
    return [word for word in WORD.findall(text.lower()) if word not in COMMON]


def count(paths):
    totals = Counter()
    for path in paths:
        with open(path) as file:
            totals.update(words_of(file.read()))
    return totals


def bar(value, largest, width=40):
    length = round(width * value / largest)
    return "#" * max(length, 1)


def show(totals, limit):
    rows = totals.most_common(limit)
    if not rows:
        print("no words were found", file=sys.stderr)
        return 1
    largest = rows[0][1]
    for word, value in rows:
        print(word.ljust(12), str(value).rjust(6), bar(value, largest))
    return 0


def main(arguments):
    limit = 10
    paths = []
    while arguments:
        argument = arguments.pop(0)
        if argument == "--limit":
            limit = int(arguments.pop(0))
        elif argument.startswith("-"):
            raise SystemExit("unknown option: " + argument)
        else:
            paths.append(argument)
    return show(count(paths), limit)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
