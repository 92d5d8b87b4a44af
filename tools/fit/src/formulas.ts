import {
  choice,
  delimited,
  identifier,
  keywords,
  lazy,
  operators,
  optional,
  type Parser,
  quoted,
  regex,
  separated,
  seq,
} from "@darn/combinators";

const k = keywords(["As", "And", "Or", "Not", "in", "true", "false"]);
const name = identifier({ reserved: k }).label("name");
const node = (...parts: unknown[]): unknown => parts;

const formula: Parser<unknown> = lazy(() =>
  operators(operand, ({ postfix, prefix, left }) => [
    [postfix(seq(".", name), node), postfix("%", node)],
    left(":", node),
    prefix(choice("-", "!", k.Not), node),
    left("^", node),
    left(choice("*", "/"), node),
    left(choice("+", "-", "&"), node),
    left(choice("<=", ">=", "<>", "<", ">", "=", k.in), node),
    left(choice("&&", k.And, "||", k.Or), node),
    postfix(seq(k.As, name), node),
  ]),
);

const operand = choice(
  regex(/\d+(?:\.\d+)?/).label("number"),
  quoted({ escapes: "doubled" }),
  k.true,
  k.false,
  seq(name, optional(delimited("(", separated(formula, ","), ")").context("call"))),
  delimited("(", formula, ")"),
  delimited("{", separated(seq(name, "=", formula), ","), "}"),
  delimited("[", separated(formula, ","), "]"),
).label("expression");

/** The formulas of spreadsheets and forms: one line of nested calls, often with no spaces and with nothing to count. */
export const formulas: Parser<unknown> = formula.skipping(/\s+/);

export const FORMULAS: readonly string[] = [
  "SUM(B2:B9)",
  "SUM(A1:A5)/COUNT(A1:A5)",
  'IF(C3>10,"high","low")',
  'IF(AND(A2>0,B2<5),A2*B2,"")',
  'IF(D4="",0,IF(D4<50,1,IF(D4<80,2,3)))',
  'IF(OR(E1="n",E1="no"),0,ROUND(F1*1.2,2))',
  "VLOOKUP(A7,F2:H30,3,false)",
  "INDEX(C2:C40,MATCH(G1,A2:A40,0))",
  'IFERROR(B5/C5,"none")',
  'COUNTIF(D2:D99,">0")+COUNTIF(E2:E99,">0")',
  'SUMIF(A2:A50,"wool",C2:C50)*15%',
  'LEFT(A3,FIND(" ",A3)-1)',
  'A1&" "&UPPER(B1)&", "&TEXT(C1,"0.00")',
  "(B2-B1)/B1*100",
  "ROUND((K4+K5)/2,1)",
  "MAX(0,MIN(H2,40)-8)*LEN(TRIM(J2))",
  'Sort(Orders, "Date", Descending)',
  'Filter(Parts, Count < 5 And Kind = "bolt")',
  'If(IsBlank(Name.Text), "Enter a name", "Hello, " & Name.Text)',
  "If(Total > 100, Total * 0.9, Total)",
  "LookUp(People, Mail = User().Mail).Office",
  'Patch(Tasks, First(Tasks), {Done = true, Note = "seen"})',
  "Sum(Filter(Sales, Year(Day) = 2024), Amount)",
  "CountRows(Filter(Tasks As t, Not t.Done))",
  'Text(DateAdd(Today(), 7), "dd/mm")',
  'If(Len(Code.Text) = 6 && Left(Code.Text, 1) in ["A", "B"], Green, Red)',
  "Round(Value(Price.Text) * Value(Count.Text), 2)",
  'Concat(Sort(Towns, Name), Name & ", ")',
];
