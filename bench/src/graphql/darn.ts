import {
  choice,
  delimited,
  keyword,
  lazy,
  lineComment,
  optional,
  type Parser,
  preceded,
  quoted,
  record,
  regex,
  repeat,
  seq,
} from "@darn/combinators";

// GraphQL's executable documents and its main type definitions, to the tree of graphql-js.

type Tree = Parser<object>;

const some = <Item>(open: string, item: Parser<Item>, close: string): Parser<Item[]> =>
  delimited(open, repeat(item, { min: 1 }), close);
const orNone = <Item>(list: Parser<Item[]>): Parser<Item[]> => optional(list).map((items) => items ?? []);

const name = regex(/[A-Za-z_]\w*/)
  .label("name")
  .map((value) => ({ kind: "Name", value }));
const variable = preceded("$", name).map((name) => ({ kind: "Variable", name }));

const ESCAPES = { "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const string = quoted({ escapes: ESCAPES }).map((value) => ({ kind: "StringValue", value, block: false }));

const value: Tree = lazy(() =>
  choice(
    variable,
    regex(/-?(?:0|[1-9]\d*)(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/).map((value) => ({ kind: "FloatValue", value })),
    regex(/-?(?:0|[1-9]\d*)/).map((value) => ({ kind: "IntValue", value })),
    string,
    choice(keyword("true").to(true), keyword("false").to(false)).map((value) => ({ kind: "BooleanValue", value })),
    keyword("null").map(() => ({ kind: "NullValue" })),
    name.map(({ value }) => ({ kind: "EnumValue", value })),
    delimited("[", repeat(value), "]").map((values) => ({ kind: "ListValue", values })),
    delimited("{", repeat(named("ObjectField")), "}").map((fields) => ({ kind: "ObjectValue", fields })),
  ).label("value"),
);

const named = (kind: string): Tree =>
  record({ name }, ":", { value }).map(({ name, value }) => ({ kind, name, value }));

const namedType = name.map((name) => ({ kind: "NamedType", name }));
const type: Tree = lazy(() =>
  seq(
    choice(
      namedType,
      delimited("[", type, "]").map((type) => ({ kind: "ListType", type })),
    ),
    optional("!"),
  )
    .map(([type, bang]) => (bang ? { kind: "NonNullType", type } : type))
    .label("type"),
);

const args = orNone(some("(", named("Argument"), ")").context("argument list"));
const directives = repeat(
  record("@", { name, args }).map(({ name, args }) => ({ kind: "Directive", name, arguments: args })),
);

const selectionSet: Tree = lazy(() =>
  some("{", selection, "}").map((selections) => ({ kind: "SelectionSet", selections })),
);

const field = record({
  first: name,
  second: optional(preceded(":", name)),
  args,
  directives,
  selectionSet: optional(selectionSet),
}).map(({ first, second, args, directives, selectionSet }) => ({
  kind: "Field",
  alias: second && first,
  name: second ?? first,
  arguments: args,
  directives,
  selectionSet,
}));

const condition = preceded(keyword("on"), namedType);

const fragment = choice(
  record({ typeCondition: optional(condition), directives, selectionSet }).map(
    ({ typeCondition, directives, selectionSet }) => ({
      kind: "InlineFragment",
      typeCondition,
      directives,
      selectionSet,
    }),
  ),
  record({ name, directives }).map(({ name, directives }) => ({ kind: "FragmentSpread", name, directives })),
);

const selection = choice(preceded("...", fragment), field).label("field");

const defaultValue = optional(preceded("=", value));

const variableDefinition = record({ variable }, ":", { type, defaultValue, directives }).map(
  ({ variable, type, defaultValue, directives }) => ({
    kind: "VariableDefinition",
    variable,
    type,
    defaultValue,
    directives,
  }),
);

const operation = record({
  operation: choice(keyword("query"), keyword("mutation"), keyword("subscription")),
  name: optional(name),
  variableDefinitions: orNone(some("(", variableDefinition, ")")),
  directives,
  selectionSet,
}).map(({ operation, name, variableDefinitions, directives, selectionSet }) => ({
  kind: "OperationDefinition",
  operation,
  name,
  variableDefinitions,
  directives,
  selectionSet,
}));

const fragmentDefinition = record(keyword("fragment"), {
  name,
  typeCondition: condition,
  directives,
  selectionSet,
}).map(({ name, typeCondition, directives, selectionSet }) => ({
  kind: "FragmentDefinition",
  name,
  typeCondition,
  directives,
  selectionSet,
}));

const description = optional(string);

const inputValue = record({ description, name }, ":", { type, defaultValue, directives }).map(
  ({ description, name, type, defaultValue, directives }) => ({
    kind: "InputValueDefinition",
    description,
    name,
    type,
    defaultValue,
    directives,
  }),
);

const fieldDefinition = record({ description, name, args: orNone(some("(", inputValue, ")")) }, ":", {
  type,
  directives,
}).map(({ description, name, args, type, directives }) => ({
  kind: "FieldDefinition",
  description,
  name,
  arguments: args,
  type,
  directives,
}));

const interfaces = orNone(preceded(keyword("implements"), repeat(preceded(optional("&"), namedType), { min: 1 })));

const objectType = record({ description }, keyword("type"), {
  name,
  interfaces,
  directives,
  fields: orNone(some("{", fieldDefinition, "}")),
}).map(({ description, name, interfaces, directives, fields }) => ({
  kind: "ObjectTypeDefinition",
  description,
  name,
  interfaces,
  directives,
  fields,
}));

const enumValue = record({ description, name, directives }).map(({ description, name, directives }) => ({
  kind: "EnumValueDefinition",
  description,
  name,
  directives,
}));

const enumType = record({ description }, keyword("enum"), {
  name,
  directives,
  values: orNone(some("{", enumValue, "}")),
}).map(({ description, name, directives, values }) => ({
  kind: "EnumTypeDefinition",
  description,
  name,
  directives,
  values,
}));

const document = repeat(choice(operation, fragmentDefinition, objectType, enumType).label("definition"), { min: 1 })
  .map((definitions) => ({ kind: "Document", definitions }))
  .skipping(choice(/[ \t\n\r,]+/, lineComment("#")));

export const parse = (text: string): unknown => document.parseOrThrow(text);
