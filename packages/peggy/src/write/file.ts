import type { ReadFile } from "../read/files.js";
import { type ModuleImport, splitImports } from "../read/initializer.js";
import { partsOf } from "../run/grammar.js";
import { RuleWriter } from "./rules.js";
import { quote } from "./text.js";

/** The code of one file. */
export interface WrittenFile {
  readonly imports: readonly ModuleImport[];
  /** The body of a strict function that has the modules of `imports` in `peg$modules`, and returns a `FileCode`. */
  readonly body: string;
}

/**
 * The registers of a parse, and what Peggy offers to a grammar's code. They are shared by all parses, so that a short one
 * makes no function for each rule. `peg$make` makes an action in the scope of this parse's initializer, and `peg$a` keeps it.
 */
const REGISTERS = `var peg$,peg$s="",peg$currPos=0,peg$savedPos=0,peg$t=false,peg$x=0,peg$a,peg$c,peg$make,peg$F;
function text(){return peg$s.substring(peg$savedPos,peg$currPos)}
function offset(){return peg$savedPos}
function range(){return{source:peg$.options.grammarSource,start:peg$savedPos,end:peg$currPos}}
function peg$computeLocation(start,end){return peg$.location(peg$s,start,end)}
function location(){return peg$.location(peg$s,peg$savedPos,peg$currPos)}
function error(message,at=location()){throw peg$.error(message,at)}
function expected(what,at=location()){throw peg$.error(what,at,text())}`;

/** Writes each file with the rules that others import from it, and the first also with `startRules`. */
export function writeFiles(files: readonly ReadFile[], startRules: readonly number[], caches: boolean): WrittenFile[] {
  const entries = files.map((_, index) => new Set(index === 0 ? startRules : []));
  const all =
    files.length > 1 || files[0]?.source.text.includes("import")
      ? files.flatMap(({ data }) => data.rules.map(({ body }) => body))
      : [];
  for (const part of all) {
    all.push(...partsOf(part));
    if (part.type === "rule" && part.file !== undefined) entries[part.file]?.add(part.index);
  }
  return files.map((file, index) => writeFile(file, new RuleWriter(file, index, caches), [...(entries[index] ?? [])]));
}

function writeFile(
  { topLevel, initializer, blocks, effects }: ReadFile,
  writer: RuleWriter,
  entries: readonly number[],
): WrittenFile {
  const { imports = [], rest = "" } = topLevel ? splitImports(topLevel) : {};
  const bindings = imports.flatMap(({ bindings }, index) =>
    bindings.map(
      ([local, name]) => `const ${local}=peg$modules[${index}]${name === undefined ? "" : `[${quote(name)}]`};`,
    ),
  );
  const cases = entries.map((rule) => `case ${rule}:v=${writer.nameOf(rule, true)}(p);break;`);
  const rules = writer.functions();
  const functions = blocks.map(({ text, parameters }, index) => `function peg$f${index}(${parameters}){${text}\n}`);
  const isShared = blocks.map((block) => effects.isShared(block));
  const shared = functions.filter((_, index) => isShared[index]);
  const actions = functions.map((code, index) => `case ${index}:return ${isShared[index] ? `peg$f${index}` : code};`);
  // An action may run the same parser, so `within` puts the registers back.
  const body = `${bindings.join("")}
${rest}
;return(()=>{${writer.terminals.declarations}
${REGISTERS}
${shared.join("\n")}
${rules}
function peg$scope(input,options){
${initializer?.text ?? ""}
;peg$s=input;
return function(peg$code,peg$input){switch(peg$code){case -1:input=peg$input;return;
${actions.join("\n")}}}}
function peg$forget(){peg$x=0;${writer.forget}}
return{within(session,scope,input,start,end,work){
const a=peg$,b=peg$s,c=peg$currPos,d=peg$savedPos,e=peg$t,f=peg$a,g=peg$c,h=peg$make;
peg$=session;peg$F=session.failed;peg$s=input;peg$savedPos=start;peg$currPos=end;peg$a=new Array(${isShared.lastIndexOf(false) + 1});peg$c=[];
if(a)peg$forget();
try{if(scope.make)scope.make(-1,input);peg$make=scope.make??=peg$scope(input,session.options);return work(peg$make,peg$s)}
catch(thrown){session.thrownAt??=[peg$savedPos,peg$currPos];throw thrown}
finally{peg$forget();peg$=a;peg$s=b;peg$currPos=c;peg$savedPos=d;peg$t=e;peg$a=f;peg$c=g;peg$make=h}},
match(rule,p,tracks){let v;peg$t=tracks;switch(rule){${cases.join("")}}peg$.end=peg$currPos;return v}}})()`;
  return { imports, body };
}
