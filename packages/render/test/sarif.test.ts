import { Catalogue, Source } from "@darn/errors";
import { render } from "@darn/render";
import { describe, expect, test } from "vitest";
import { full, sources } from "./full.js";
import { edit, error, fix, label } from "./support.js";

const runOf = (...given: Parameters<typeof render>) =>
  JSON.parse(render(given[0], given[1], { ...given[2], format: "sarif" })).runs[0];
const region = (startLine: number, startColumn: number, endLine: number, endColumn: number) => ({
  startLine,
  startColumn,
  endLine,
  endColumn,
});

test("counts columns in UTF-16, up to the one after the end", () => {
  const run = runOf(full, sources, { tool: { name: "mini", version: "1.0.0" } });
  const artifactLocation = { uri: "src/my%20file.mini" };
  expect(run.columnKind).toBe("utf16CodeUnits");
  expect(run.tool.driver).toMatchObject({
    name: "mini",
    version: "1.0.0",
    rules: [{ id: "comma", helpUri: full.url }],
  });
  expect(run.results).toEqual([
    {
      ruleId: "comma",
      level: "warning",
      message: { text: "missing `,`\nnote: a note\nhelp: some help\ncaused by: a cause" },
      locations: [
        { physicalLocation: { artifactLocation, region: region(2, 12, 2, 15) }, message: { text: "between these" } },
      ],
      partialFingerprints: { primaryLocationLineHash: expect.stringMatching(/^[\da-f]+:1$/) },
      relatedLocations: [
        {
          id: 0,
          physicalLocation: { artifactLocation: { uri: "file:///lib/f.mini" }, region: region(1, 12, 2, 2) },
          message: { text: "defined here\nnote: it takes two" },
        },
        {
          id: 1,
          physicalLocation: { artifactLocation, region: region(2, 5, 2, 7) },
          message: { text: "note: bound here" },
        },
      ],
      fixes: [
        {
          description: { text: "insert `,`" },
          artifactChanges: [
            {
              artifactLocation,
              replacements: [{ deletedRegion: region(2, 13, 2, 13), insertedContent: { text: "," } }],
            },
          ],
        },
      ],
    },
  ]);
});

test("has no placeholder or link that a message did not mean", () => {
  expect(runOf(error({ message: "{0} in f[1](2)", labels: [label(0, 0)] }), "").results[0].message.text).toBe(
    "{{0}} in f\\[1\\](2)",
  );
});

test.each([
  ["C:\\a b\\c.txt", "file:///C:/a%20b/c.txt"],
  ["\\\\host\\share\\c", "file://host/share/c"],
  ["\\\\?\\C:\\a", "file:///C:/a"],
  ["\\\\?\\UNC\\host\\share\\c", "file://host/share/c"],
  ["file:///a%20b/ü", "file:///a%20b/%C3%BC"],
  ["javascript:a#b?%", "javascript%3Aa%23b%3F%25"],
])("names %s by a URI", (name, uri) => {
  const [result] = runOf(error({ labels: [label(0, 0)] }), new Source("", { name })).results;
  expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
});

test("tells of the cap", () => {
  const [invocation] = runOf([full, full], sources, { limit: 1 }).invocations;
  expect(invocation.toolExecutionNotifications[0].message.text).toBe("1 more diagnostic not shown");
});

describe("a diagnostic with no label", () => {
  test("is a notification, as GitHub refuses a result with no location", () => {
    const { results, invocations, tool } = runOf(error({ code: "io", message: "cannot read b" }), sources);
    expect(results).toEqual([]);
    expect(tool.driver.rules).toMatchObject([{ id: "io" }]);
    expect(invocations).toEqual([
      {
        executionSuccessful: false,
        toolExecutionNotifications: [
          { level: "error", message: { text: "cannot read b" }, associatedRule: { id: "io" } },
        ],
      },
    ]);
    expect(runOf(error({ severity: "warning" })).invocations[0].executionSuccessful).toBe(true);
  });

  test("lies where its cause does", () => {
    const [result] = runOf(error({ causes: [error({ message: "why", labels: [label(2, 3)] })] }), "a\nb").results;
    expect(result.locations).toMatchObject([
      { physicalLocation: { region: { startLine: 2 } }, message: { text: "caused by: why" } },
    ]);
    expect(result.partialFingerprints).toBeDefined();
  });
});

describe("a rule", () => {
  const catalogue = new Catalogue({
    titled: {
      severity: "warning",
      message: "no",
      title: "an odd port",
      explanation: "One.\nTwo.\n\nThree {0}.",
      help: "use 80",
    },
    filled: { severity: "error", message: ({ name }) => name, explanation: "A name is unknown. Declare it." },
    long: { severity: "note", message: "{".repeat(2000) },
  });
  const ruleOf = (code) => runOf(error({ code, labels: [label(0, 0)] }), "", { catalogue }).tool.driver.rules[0];

  test("is described from the catalogue", () => {
    expect(ruleOf("titled")).toEqual({
      id: "titled",
      shortDescription: { text: "an odd port" },
      fullDescription: { text: "One. Two." },
      help: { text: "One.\nTwo.\n\nThree {{0}}.\n\nuse 80" },
      defaultConfiguration: { level: "warning" },
    });
    expect(ruleOf("filled").shortDescription.text).toBe("A name is unknown.");
  });

  test("has all that GitHub requires without one", () => {
    const text = { text: "other" };
    expect(ruleOf("other")).toEqual({ id: "other", shortDescription: text, fullDescription: text, help: text });
  });

  test("keeps within GitHub's length", () => {
    expect(ruleOf("long").shortDescription.text).toBe(`${"{{".repeat(511)}…`);
  });
});

describe("fingerprints", () => {
  const hashesOf = (text, ...starts) =>
    runOf(
      starts.map((start) => error({ labels: [label(start, start)] })),
      text,
    ).results.map((result) => result.partialFingerprints.primaryLocationLineHash);

  // The figures are those that github/codeql-action gives for these texts.
  test("are those of GitHub's upload action", () => {
    expect(hashesOf("", 0)).toEqual(["c129715d7a2bc9a3:1"]);
    expect(hashesOf(" a\r\nb\r  \t\tc\n d", 1, 10)).toEqual(["271789c17abda88f:1", "180aee12dab6264:1"]);
  });

  test("outlive lines that are put in above, and tell lines that are alike apart", () => {
    const text = "port = 80\n".repeat(40);
    const [first, third] = hashesOf(text, 0, 20);
    expect(third).toBe(first.replace(":1", ":3"));
    expect(hashesOf(`# new\n${text}`, 6, 26)).toEqual([first, third]);
  });
});

test.each([
  ["https://x.dev/a[1]", "https://x.dev/a%5B1%5D"],
  ["https://x.dev/100%?a=%41#b#c", "https://x.dev/100%25?a=%41#b%23c"],
  ["http://[::1]:80/é", "http://[::1]:80/%C3%A9"],
])("the url %s is a well-formed URI", (url, helpUri) => {
  expect(runOf(error({ code: "E1", url })).tool.driver.rules[0].helpUri).toBe(helpUri);
});

test("no message is empty", () => {
  const textOf = (...labels) =>
    runOf(error({ message: "", labels, fixes: [fix("", edit(0, 0, "x"))] }), "a").results[0];
  expect(textOf(label(0, 1, "here")).message.text).toBe("here");
  expect(textOf(label(0, 1)).message.text).toBe("error");
  expect(JSON.stringify(textOf(label(0, 1)))).not.toContain('"text":""');
});
