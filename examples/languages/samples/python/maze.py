from collections import deque

STEPS = [(0, 1), (1, 0), (0, -1), (-1, 0)]

MAZE = [
    "S.#....",
    ".##.##.",
    "....#.E",
]


def find(grid, mark):
    for y, row in enumerate(grid):
        if mark in row:
            return (row.index(mark), y)
    return None


def neighbours(grid, x, y):
    for dx, dy in STEPS:
        nx, ny = x + dx, y + dy
        inside = 0 <= ny < len(grid) and 0 <= nx < len(grid[0])
        if inside and grid[ny][nx] != "#":
            yield nx, ny


def shortest(grid):
    start, goal = find(grid, "S"), find(grid, "E")
    came_from = {start: None}
    queue = deque([start])
    while queue:
        here = queue.popleft()
        if here == goal:
            break
        for there in neighbours(grid, here[0], here[1]):
            if there not in came_from:
                came_from[there] = here
                queue.append(there)
    else:
        return []
    path = []
    while here is not None:
        path.append(here)
        here = came_from[here]
    return path[::-1]


report = {
    "steps": len(shortest(MAZE)) - 1,
    "size": (len(MAZE[0]), len(MAZE)),
}
for key in sorted(report, key=lambda name: name.lower()):
    print("%s: %s" % (key, report[key]))
