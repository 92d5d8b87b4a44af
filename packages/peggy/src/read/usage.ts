import type { AnyNode } from "acorn";
import { walk } from "./script.js";

/** How some code uses the variables that it names. It knows no scopes, so a name counts for every variable that has it. */
export interface Usage {
  readonly named: Set<string>;
  /** Those whose value it reads. One that is only assigned to is not among them. */
  readonly read: Set<string>;
  /** Those that it assigns to, or whose object it may change. */
  readonly changed: Set<string>;
  /** Those of them that it does more to than add an entry, so that it matters how often it runs. */
  readonly altered: Set<string>;
  /** Those that it passes on whole, after which anything may change them. */
  readonly passed: Set<string>;
  readonly declared: Set<string>;
  /** It may change some object, whichever that is. */
  mutates: boolean;
  /** It calls something, or throws. */
  calls: boolean;
  /** It uses `this`, a random number or the like, which no name shows. */
  isWild: boolean;
}

/** The standard methods that leave their object and their arguments as they are. */
const HARMLESS: ReadonlySet<string> = new Set(
  `at charAt charCodeAt codePointAt concat endsWith entries every filter find findIndex flat flatMap forEach from fromCharCode
  fromCodePoint fromEntries get has hasOwn hasOwnProperty includes indexOf isArray isFinite isInteger isNaN join keys lastIndexOf
  map match normalize padEnd padStart parse parseFloat parseInt reduce reduceRight repeat replace replaceAll slice some split
  startsWith stringify substr substring test toFixed toLowerCase toString toUpperCase trim trimEnd trimStart values`.split(
    /\s+/,
  ),
);

const propertyOf = (node: AnyNode): string | undefined =>
  node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier"
    ? node.property.name
    : undefined;

export function usageOf(root: AnyNode): Usage {
  const [named, read, changed, altered, passed, declared] = Array.from({ length: 6 }, () => new Set<string>());
  const usage = {
    named,
    read,
    changed,
    altered,
    passed,
    declared,
    mutates: false,
    calls: false,
    isWild: false,
  } as Usage;
  walk(root, (node, around) => {
    usage.calls ||= /^(?:(?:Call|New|TaggedTemplate)Expression|ThrowStatement)$/.test(node.type);
    usage.isWild ||= /^(?:This|Import)Expression$/.test(node.type) || propertyOf(node) === "random";
    if (node.type === "MemberExpression") usage.mutates ||= isChanged(node, around, around.length - 1);
    else if (node.type === "Identifier") note(usage, node, around);
  });
  return usage;
}

function note(usage: Usage, node: AnyNode & { type: "Identifier" }, around: readonly AnyNode[]): void {
  const { name } = node;
  const parent = around.at(-1) as AnyNode;
  const isKey = "computed" in parent && !parent.computed && node === ("key" in parent ? parent.key : parent.property);
  if ((isKey && !("value" in parent && parent.value === node)) || ("label" in parent && parent.label === node)) return;
  usage.named.add(name);
  if (isDeclared(node, around)) return void usage.declared.add(name);
  let [outer, depth]: [AnyNode, number] = [node, around.length - 1];
  for (let next = around[depth]; next?.type === "MemberExpression" && next.object === outer; next = around[--depth])
    outer = next;
  if (isChanged(outer, around, depth)) {
    usage.changed.add(name);
    if (!addsEntry(outer, around[depth])) usage.altered.add(name);
  } else if (outer === node) usage.passed.add(name);
  if (!(parent.type === "AssignmentExpression" && parent.left === node && parent.operator === "="))
    usage.read.add(name);
}

/** As in `names.add(name)` and `names[name] = true`. */
function addsEntry(node: AnyNode, owner: AnyNode | undefined): boolean {
  if (owner?.type === "CallExpression") return /^(?:add|set|push)$/.test(propertyOf(node) ?? "");
  return (
    owner?.type === "AssignmentExpression" &&
    owner.operator === "=" &&
    node.type === "MemberExpression" &&
    node.computed
  );
}

/** The node that a pattern belongs to, and the outermost pattern around `node`. */
function outsidePatterns(node: AnyNode, around: readonly AnyNode[], innermost: number): [AnyNode | undefined, AnyNode] {
  let [inner, depth] = [node, innermost];
  for (let outer = around[depth]; outer; outer = around[--depth]) {
    const isPart =
      /^(?:ArrayPattern|ObjectPattern|RestElement)$/.test(outer.type) ||
      (outer.type === "AssignmentPattern" && outer.left === inner) ||
      (outer.type === "Property" && outer.value === inner && around[depth - 1]?.type === "ObjectPattern");
    if (!isPart) break;
    inner = outer;
  }
  return [around[depth], inner];
}

function isDeclared(node: AnyNode, around: readonly AnyNode[]): boolean {
  const [owner, pattern] = outsidePatterns(node, around, around.length - 1);
  if (!owner) return false;
  if ("params" in owner && (owner.params as readonly AnyNode[]).includes(pattern)) return true;
  return ("id" in owner && owner.id === pattern) || ("param" in owner && owner.param === pattern) || "local" in owner;
}

function isChanged(node: AnyNode, around: readonly AnyNode[], depth: number): boolean {
  const [owner, target] = outsidePatterns(node, around, depth);
  switch (owner?.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return owner.left === target;
    case "UpdateExpression":
      return true;
    case "UnaryExpression":
      return owner.operator === "delete";
    case "CallExpression":
      return owner.callee === node && node.type === "MemberExpression" && !HARMLESS.has(propertyOf(node) ?? "");
    default:
      return false;
  }
}
