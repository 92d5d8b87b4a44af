import { byId } from "../dom.js";
import type { Answers, Comparison, Input, Job, Result } from "../protocol.js";
import { OutputView } from "../views/output.js";
import { type Draft, isSame } from "./drafts.js";
import { JobQueue, type Thread } from "./job-queue.js";
import * as results from "./results.js";
import type { PageStore } from "./store.js";
import { panelOf, TABS, Tabs } from "./tabs.js";
import { Workspace } from "./workspace.js";

/** The pause in typing after which the text is parsed. */
const TYPING_PAUSE_MS = 80;

type Parsing = "pending" | "slow" | "done" | "halted";

/** Ties the editors, the workers and the views together. */
export class Playground {
  readonly #store: PageStore;
  readonly #workspace: Workspace;
  readonly #tabs: Tabs;
  readonly #output = new OutputView(panelOf("output"));
  // A program has a worker of its own, so that typing is still checked while it runs.
  readonly #parser: JobQueue;
  readonly #runner: JobQueue;
  /** These rise whenever the answers that are still to come stop being wanted. */
  #textVersion = 0;
  #runVersion = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #columns = 0;
  #parsing: Parsing = "pending";
  #isRunning = false;
  /** What the output is of. */
  #ran: Draft | undefined;

  constructor(store: PageStore, spawn: () => Thread) {
    this.#store = store;
    this.#parser = new JobQueue(spawn);
    this.#runner = new JobQueue(spawn);
    this.#workspace = new Workspace(store, {
      onChange: () => {
        results.hideMending();
        this.#output.setOutdated(this.#ran !== undefined && !isSame(this.#ran, this.#workspace.draft));
        this.#analyseSoon();
      },
      onSwitch: () => {
        results.hideMending();
        this.#resetRun();
        void this.#analyse();
      },
      questions: {
        complete: async (_, offset) => (await this.#ask({ kind: "complete", input: this.#input, offset })) ?? [],
        hover: (_, offset) =>
          this.#workspace.mode === "mini" ? this.#ask({ kind: "hover", input: this.#input, offset }) : undefined,
      },
    });
    this.#tabs = new Tabs(store.readOneOf("tab", TABS) ?? "diagnostics", (tab) => {
      store.write("tab", tab);
      if (this.#parsing === "done") void this.#fillOpenTab();
    });
  }

  start(): void {
    this.#listen();
    this.#resetRun();
    // A grammar that eats all memory takes the page down with its worker, and would again on every reload.
    if (this.#store.read("unfinished") === this.#workspace.mode) this.#halt("This text did not finish last time.");
    else void this.#analyse();
  }

  #listen(): void {
    byId("run").addEventListener("click", () => void this.#run());
    byId("stop").addEventListener("click", () => this.#stop());
    byId("fix-all").addEventListener("click", () => void this.#fixAll());
    addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || this.#workspace.mode === "json") return;
      event.preventDefault();
      void this.#run();
    });
    new ResizeObserver(() => {
      if (this.#parsing === "done" && results.columnsAvailable() !== this.#columns) this.#analyseSoon();
    }).observe(byId("panels"));
  }

  get #input(): Input {
    const { mode, draft } = this.#workspace;
    return { mode, ...draft, columns: results.columnsAvailable() };
  }

  #analyseSoon(): void {
    this.#supersede("pending");
    this.#timer = setTimeout(() => void this.#analyse(), TYPING_PAUSE_MS);
  }

  async #analyse(): Promise<void> {
    const version = this.#supersede("pending");
    const input = this.#input;
    const { editor, grammarEditor } = this.#workspace;
    this.#columns = input.columns;
    const onSlow = (): void => this.#noteSlow(version, results.showWorking);
    const result = await this.#parser.submit({ kind: "analyse", input }, { onSlow });
    if (!result || version !== this.#textVersion) return;
    this.#noteDone();
    editor.show(result.kind === "answer" ? result.answer : undefined);
    grammarEditor.show(result.kind === "fault" && input.mode === "grammar" ? result.fault : undefined);
    if (result.kind === "fault") return results.showFault(result.fault, input.mode);
    results.showAnalysis(result.answer, input.mode, editor);
    await this.#fillOpenTab();
  }

  /** Some views take long, as the one that parses the text ten times does. So they are made only while they are open. */
  async #fillOpenTab(): Promise<void> {
    const { selected } = this.#tabs;
    for (const tab of results.COSTLY_TABS) if (tab !== selected) panelOf(tab).replaceChildren();
    const input = this.#input;
    const { editor } = this.#workspace;
    if (selected === "strategies") {
      const show = (result: Result<Comparison>): void => results.showComparison(result, editor);
      await this.#fill({ kind: "compare", input }, () => results.showSlowTab(selected), show);
    }
    if (selected === "diagrams")
      await this.#fill({ kind: "draw", input }, () => results.showSlowTab(selected), results.showDrawing);
    if (selected === "ir")
      await this.#fill({ kind: "emit", input }, () => results.showSlowTab(selected), results.showIr);
  }

  async #fixAll(): Promise<void> {
    if (byId("fix-all").getAttribute("aria-disabled") === "true") return;
    const input = this.#input;
    const { editor } = this.#workspace;
    const undo = (): void => {
      editor.mend(input.text);
      editor.focus();
    };
    const close = (): void => {
      results.hideMending();
      editor.focus();
    };
    this.#supersede("pending");
    await this.#fill({ kind: "mend", input }, results.showWorking, (result) => {
      if (result.kind === "fault" || result.answer.changeCount === 0) return void this.#analyse();
      editor.mend(result.answer.text);
      results.showMending(result.answer, undo, close);
    });
  }

  async #fill<J extends Job>(
    job: J,
    showSlow: () => void,
    show: (result: Result<Answers[J["kind"]]>) => void,
  ): Promise<void> {
    const version = this.#textVersion;
    const result = await this.#parser.submit(job, { onSlow: () => this.#noteSlow(version, showSlow) });
    if (!result || version !== this.#textVersion) return;
    this.#noteDone();
    show(result);
  }

  async #ask<J extends Job>(job: J): Promise<Answers[J["kind"]] | undefined> {
    const result = await this.#parser.submit(job);
    return result?.kind === "answer" ? result.answer : undefined;
  }

  async #run(): Promise<void> {
    const version = ++this.#runVersion;
    this.#runner.stop();
    this.#tabs.select("output");
    this.#output.start();
    this.#ran = this.#workspace.draft;
    this.#setRunning(true);
    const job = { kind: "run", input: this.#input } as const;
    const result = await this.#runner.submit(job, { onPrinted: (printed) => this.#output.append(printed) });
    if (version !== this.#runVersion) return;
    this.#output.finish(result);
    this.#setRunning(false);
  }

  #resetRun(): void {
    const { mode } = this.#workspace;
    this.#runVersion += 1;
    this.#runner.stop();
    this.#setRunning(false);
    this.#output.reset(mode);
    this.#ran = undefined;
    this.#tabs.offer("output", mode !== "json");
    this.#tabs.offer("diagrams", mode === "grammar");
    this.#tabs.offer("ir", mode === "mini");
    byId("run").hidden = mode === "json";
  }

  #stop(): void {
    this.#runner.stop();
    if (this.#parsing === "slow") this.#halt("The parse was stopped before it ended.");
  }

  #halt(reason: string): void {
    this.#supersede("halted");
    this.#parser.stop();
    this.#workspace.editor.show(undefined);
    results.showStopped(reason, () => {
      this.#workspace.editor.focus();
      void this.#analyse();
    });
  }

  #noteSlow(version: number, show: () => void): void {
    if (version !== this.#textVersion) return;
    this.#store.write("unfinished", this.#workspace.mode);
    this.#setParsing("slow");
    show();
  }

  #noteDone(): void {
    this.#store.write("unfinished", "");
    this.#setParsing("done");
  }

  #supersede(state: Parsing): number {
    clearTimeout(this.#timer);
    this.#setParsing(state);
    return ++this.#textVersion;
  }

  #setParsing(state: Parsing): void {
    this.#parsing = state;
    this.#drawActivity();
  }

  #setRunning(isRunning: boolean): void {
    this.#isRunning = isRunning;
    this.#drawActivity();
  }

  // `aria-disabled`, since a button that becomes `disabled` drops the keyboard's focus.
  #drawActivity(): void {
    byId("stop").setAttribute("aria-disabled", String(!this.#isRunning && this.#parsing !== "slow"));
    byId("panels").setAttribute("aria-busy", String(this.#parsing === "pending" || this.#parsing === "slow"));
  }
}
