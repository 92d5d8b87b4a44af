"""Copies the files that have changed since the last run."""
import json
import os
import shutil
from datetime import datetime

IGNORED = {".git", "node_modules", "__pycache__"}


def load_index(path):
    """The sizes and times that the last run saw.

    A missing index means that everything is new.
    """
    if not os.path.exists(path):
        return {}
    with open(path, encoding="utf-8") as file:
        return json.load(file)


def walk(root):
    for folder, folders, files in os.walk(root):
        folders[:] = [name for name in folders if name not in IGNORED]
        for name in sorted(files):
            yield os.path.join(folder, name)


class Backup:
    def __init__(self, source, target, dry_run=False):
        self.source = source
        self.target = target
        self.dry_run = dry_run
        self.index = load_index(os.path.join(target, "index.json"))
        self.copied = []

    def has_changed(self, path):
        stats = os.stat(path)
        entry = self.index.get(path)
        self.index[path] = {"size": stats.st_size, "time": stats.st_mtime}
        return entry is None or entry != self.index[path]

    def copy(self, path):
        target = os.path.join(self.target, os.path.relpath(path, self.source))
        if self.dry_run:
            print("would copy", path)  # and nothing else
        else:
            os.makedirs(os.path.dirname(target), exist_ok=True)
            shutil.copy2(path, target)
        self.copied.append(path)

    def run(self):
        for path in walk(self.source):
            try:
                if self.has_changed(path):
                    self.copy(path)
            except OSError as error:
                print(f"skipped {path}: {error}")
        print(len(self.copied), "files at", datetime.now().isoformat())
