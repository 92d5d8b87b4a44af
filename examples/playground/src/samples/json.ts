import type { Sample } from "./sample.js";

export const JSON_SAMPLES: readonly Sample[] = [
  {
    name: "Four slips",
    group: "Broken",
    text: `{
  "name": "Wool sock",
  "sizes": [38, 39 40],
  "darned": ture,
  "yarn": {
    "colour" "madder red",
    "grams": 50
  },
  "holes": ["heel", "toe",]
}
`,
  },
  {
    name: "Brackets and quotes left open",
    group: "Broken",
    text: `{
  "stitches": [
    { "name": "running", "rows": 12 },
    { "name": "honeycomb", "rows": 8,
    { "name": "swiss", "rows": 20 }
  ],
  "note": "keep the tension loose,
  "needles": [2.5, 3, 3.5}
}
`,
  },
  {
    name: "Written as JavaScript",
    group: "Broken",
    text: `{
  // Habits from other languages
  name: "Cardigan",
  "size": 'large',
  "washable": True,
  "price": NaN
}
`,
  },
  {
    name: "Cut off in the middle",
    group: "Broken",
    text: `{
  "orders": [
    { "id": 1, "items": ["needle", "thread"] },
    { "id": 2, "items": ["thimble"`,
  },
  {
    name: "A valid document",
    group: "Valid",
    text: `{
  "name": "Wool sock 🧦",
  "sizes": [38, 39, 40],
  "darned": true,
  "yarn": { "colour": "茜色", "grams": 50 },
  "markup": "<b>stays text</b>"
}
`,
  },
];
