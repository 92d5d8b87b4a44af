import life from "../../../mini-language/samples/valid/life.mini?raw";
import primes from "../../../mini-language/samples/valid/primes.mini?raw";
import type { Sample } from "./sample.js";

export const MINI_SAMPLES: readonly Sample[] = [
  {
    name: "Three slips and a typo",
    group: "Broken",
    text: `fn area(width: int, height: int) -> int {
    retrun width * height;
}

let patch = area(3, 4)
let border = 2 * (3 + 4;

print "patch: " + string(patch);
print "border: " + string(bordre);
`,
  },
  {
    name: "Type errors",
    group: "Broken, with no fix to offer",
    text: `fn mean(marks: [int]) -> int {
    let total = 0;
    let i = 0;
    while i < len(marks) {
        total = total + marks[i];
        i = i + 1;
    }
    return total > 0;
}

print mean([3, "four", 5]);
print mean([1, 2], 3);
`,
  },
  {
    name: "Habits from other languages",
    group: "Broken",
    text: `# Fizz buzz
let n = 1;
while n <= 15 {
    if n % 3 == 0 and n % 5 == 0 {
        print "FizzBuzz";
    } elif n % 3 = 0 {
        print "Fizz";
    } else {
        print n;
    }
    n = n + 1;
}
`,
  },
  {
    name: "A run-time error",
    group: "Broken when run",
    text: `fn share(total: int, people: [string]) -> int {
    return total / len(people);
}

print share(12, ["Ann", "Bo", "Cy"]);
print share(12, []);
`,
  },
  {
    name: "An endless loop",
    group: "Broken when run",
    text: `// Run it: the page stays alive, and Stop ends it.
let n = 0;
while true {
    if n % 2000000 == 0 {
        print "row " + string(n / 2000000);
    }
    n = n + 1;
}
`,
  },
  { name: "Primes", group: "Valid", text: primes },
  { name: "Game of Life", group: "Valid", text: life },
];
