import csv
import sys
from collections import defaultdict

RATES = {"EUR": 1.0, "USD": 0.92, "GBP": 1.17}


class Ledger:
    """Sums payments by account, in euros."""

    def __init__(self, limit=None):
        self.totals = defaultdict(float)
        self.limit = limit

    def add(self, account, amount, currency="EUR"):
        if currency not in RATES:
            raise ValueError("unknown currency: " + currency)
        self.totals[account] += amount * RATES[currency]

    def over_limit(self):
        if self.limit is None:
            return []
        return [name for name, total in self.totals.items() if total > self.limit]


def read(path, ledger):
    with open(path, newline="") as file:
        for number, row in enumerate(csv.reader(file), 1):
            if not row or row[0].startswith("#"):
                continue
            try:
                ledger.add(row[0], float(row[1]), row[2])
            except (IndexError, ValueError) as error:
                print(path, number, error, file=sys.stderr)


def main(paths):
    ledger = Ledger(limit=1000)
    for path in paths:
        read(path, ledger)
    names = sorted(ledger.over_limit())
    if len(names) == 0:
        print("all accounts are within the limit")
    elif len(names) == 1:
        print("over the limit:", names[0])
    else:
        print("over the limit:", ", ".join(names))
    return len(names)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
