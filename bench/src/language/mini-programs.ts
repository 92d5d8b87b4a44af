const functionAt = (index: number): string => `fn step${index}(limit: int, values: [int]) -> int {
    let total = ${index};
    let i = 0;
    while i < len(values) && total < limit {
        if values[i] % 2 == 0 { total = total + values[i] * 3; } else { total = total - 1; }
        i = i + 1; // on to the next
    }
    return total;
}
print step${index}(100, [1, 2, ${index}]);
`;

/** A program of so many functions. Each takes ten lines, with its call. */
export const functions = (count: number): string =>
  Array.from({ length: count }, (_, index) => functionAt(index)).join("");
