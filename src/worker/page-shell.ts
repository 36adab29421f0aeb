/** CBC's interpreter over a copy of the page's workspace. All that it does goes back to the page as reports. */
import type { SolveEvent } from "../../solver/index.ts";
import {
  needsSearch,
  optionsFromCommand,
  Shell,
  splitWords,
  withoutProgram,
  type Solver,
} from "../../solver/playground.ts";
import { outlineOf } from "../results/outline.ts";
import { unpackedName } from "../workspace/file-names.ts";
import type { Outbox } from "./outbox.ts";
import type { Control, Job } from "./protocol.ts";

export class PageShell {
  private readonly files = new Map<string, string>();
  private readonly shell: Shell;
  /** The file that the interpreter has as its model, with the text that it was given. */
  private current: { name?: string; text?: string } = {};
  private readonly sequences = new WeakMap<SolveEvent, number>();
  private lastSequence = 0;
  private unreadable: string | undefined;

  constructor(
    private readonly outbox: Outbox,
    solver: Solver,
  ) {
    this.shell = new Shell(
      {
        files: {
          read: (path) => this.files.get(this.nameFor(path)),
          write: (path, text) => this.write(unpackedName(path), text),
        },
        print: ({ kind, text, event }) =>
          outbox.add({ type: "line", line: { kind, text, sequence: event && this.sequenceOf(event) } }),
        onOptions: (_, changed) => outbox.add({ type: "options", changed }),
        onImport: (path) => this.adopt(this.nameFor(path)),
        onUnreadable: (reason) => (this.unreadable = reason),
        onSolveStart: (path, model, options, { paths, dataPaths }) => {
          const inputs = paths.map((each) => this.nameFor(each));
          const files = inputs.map((name) => ({ name, text: this.files.get(name) ?? "" }));
          const dataNames = dataPaths.map((each) => this.nameFor(each));
          outbox.add({ type: "solving", name: this.nameFor(path), discrete: needsSearch(model), options, inputs });
          outbox.add({ type: "outline", outline: outlineOf(model, options, { files, dataNames }) });
        },
        onEvent: (event) => this.forward(event),
        onPause: () => outbox.flush({ type: "paused" }),
      },
      solver,
    );
  }

  async run({ line, options, modelName, files }: Job): Promise<void> {
    for (const { name, text } of files) {
      if (text === undefined) this.files.delete(name);
      else this.files.set(name, text);
    }
    const text = modelName === undefined ? undefined : this.files.get(modelName);
    if (modelName !== this.current.name || text !== this.current.text) {
      this.current = { name: modelName, text };
      this.shell.selectModel(modelName);
    }
    this.shell.options = options;
    this.unreadable = undefined;
    const ending = await this.shell.execute(line);
    if (ending === "quit") this.say("The line ends here. In the page, the prompt stays open.");
    if (this.unreadable !== undefined) this.explainUnreadable(line, this.unreadable);
    this.outbox.flush({ type: "done" });
  }

  control(control: Control): void {
    if (control === "stop") this.shell.interrupt();
    else this.shell[control]();
  }

  /** A line pasted from a terminal may name a folder or a compressed file. The workspace has neither. */
  private nameFor(path: string): string {
    return this.files.has(path) ? path : unpackedName(path.replace(/^.*[\\/]/, ""));
  }

  private sequenceOf(event: SolveEvent): number {
    const sequence = this.sequences.get(event) ?? ++this.lastSequence;
    this.sequences.set(event, sequence);
    return sequence;
  }

  private say(text: string): void {
    this.outbox.add({ type: "line", line: { kind: "output", text } });
  }

  private write(name: string, text: string): void {
    this.files.set(name, text);
    this.outbox.add({ type: "written", name, text });
  }

  private adopt(name: string): void {
    if (name !== this.current.name) this.outbox.add({ type: "imported", name });
    this.current = { name, text: this.files.get(name) };
  }

  private forward(event: SolveEvent): void {
    // The preprocessed model reaches the page as a file.
    if (event.type === "preprocessed") return;
    this.outbox.add({ type: "event", event: { ...event, sequence: this.sequenceOf(event) } });
  }

  /** A failed import leaves the latest results standing, and a whole command line still fills the forms. */
  private explainUnreadable(line: string, reason: string): void {
    const { fileName, options } = optionsFromCommand(line);
    if (fileName === undefined || this.nameFor(fileName) === this.current.name) {
      return this.outbox.add({ type: "unreadable", reason });
    }
    if (!this.files.has(this.nameFor(fileName)))
      this.say(`${fileName} is not among your files: open or drop it first.`);
    if (!withoutProgram(splitWords(line)).isInvocation) return;
    this.outbox.add({ type: "options", changed: options });
    this.say("The line's settings are in the Options tab.");
  }
}
