import { languages, samplesOf } from "@darn/languages";
import { expect, test } from "vitest";

test.each(Object.keys(languages))("the samples of %s are valid, on both engines", (language) => {
  const samples = samplesOf(language);
  expect(samples.length).toBeGreaterThan(0);
  for (const sample of samples) {
    const result = languages[language].parse(sample);
    expect(result.errors).toEqual([]);
    expect(languages[language].parse(sample, { engine: "machine" })).toEqual(result);
  }
});
