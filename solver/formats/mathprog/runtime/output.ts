/** The printed lines and the files of a model. Files are kept here until the statements have run without an error. */
import { decodeText } from "../../decode.ts";
import { ModelError } from "../../diagnostic.ts";
import { withoutFormulas } from "../data/csv-writing.ts";
import { pastLimit, type ExpansionLimits } from "../limits.ts";
import { fail, type Span } from "../places.ts";

export interface MathProgHost {
  /** Undefined if there is no such file. What it or `writeFile` throws is reported at the statement. */
  readFile(name: string): Uint8Array | string | undefined;
  writeFile(name: string, text: string): void;
  /** One line of `display` or `printf`, without its line break. */
  print(line: string): void;
}

interface OpenFile {
  /** What the file held before the model appended to it. */
  readonly kept: string;
  added: string;
  /** The statement that last opened it. Missing once it is saved. */
  unsavedAt: Span | undefined;
}

const TERMINAL_NAMES = ["/dev/stdout", "/dev/stderr"];
const SPREADSHEET_NAME = /\.(csv|tsv)$/i;

function reasonOf(error: unknown): string {
  if (error instanceof ModelError) return error.diagnostic.message;
  return error instanceof Error ? error.message : String(error);
}

function contentOf(name: string, { kept, added }: OpenFile): string {
  return kept + (SPREADSHEET_NAME.test(name) ? withoutFormulas(added) : added);
}

export class Output {
  private readonly host: MathProgHost;
  private readonly limits: ExpansionLimits;
  private files = new Map<string, OpenFile>();
  private unfinishedLine = "";
  private characters = 0;

  constructor(host: MathProgHost, limits: ExpansionLimits) {
    this.host = host;
    this.limits = limits;
  }

  read(name: string, span: Span): string | undefined {
    const open = this.files.get(name);
    if (open) return contentOf(name, open);
    try {
      const content = this.host.readFile(name);
      return content === undefined || typeof content === "string" ? content : decodeText(content).text;
    } catch (error) {
      fail(span, `Unable to read ${name}: ${reasonOf(error)}`);
    }
  }

  open(name: string, appends: boolean, span: Span): void {
    if (name === "") fail(span, "The name of the file is empty.");
    if (TERMINAL_NAMES.includes(name)) return;
    const earlier = appends ? this.files.get(name) : undefined;
    const kept = earlier?.kept ?? (appends ? this.read(name, span) : undefined) ?? "";
    this.files.set(name, { kept, added: earlier?.added ?? "", unsavedAt: span });
    if (this.files.size > this.limits.files) fail(span, pastLimit("The output", this.limits.files, "files"));
  }

  /** Writes to a file that was opened, or else prints. */
  write(text: string, span: Span, name?: string): void {
    this.characters += text.length;
    if (this.characters > this.limits.output) fail(span, pastLimit("The output", this.limits.output, "characters"));
    const file = name === undefined ? undefined : this.files.get(name);
    if (file) return void (file.added += text);
    const lines = text.split("\n");
    lines[0] = this.unfinishedLine + lines[0];
    this.unfinishedLine = lines.pop() ?? "";
    for (const line of lines) this.host.print(line);
  }

  finishLine(): void {
    if (this.unfinishedLine !== "") this.host.print(this.unfinishedLine);
    this.unfinishedLine = "";
  }

  saveFiles(): void {
    for (const [name, file] of this.files) {
      const span = file.unsavedAt;
      if (!span) continue;
      try {
        this.host.writeFile(name, contentOf(name, file));
      } catch (error) {
        fail(span, `Unable to write ${name}: ${reasonOf(error)}`);
      }
      file.unsavedAt = undefined;
    }
  }

  /** Returns a function that takes the files back to their present content. */
  checkpoint(): () => void {
    const { characters } = this;
    const files = [...this.files].map(([name, file]) => [name, { ...file }] as const);
    return () => {
      this.characters = characters;
      this.files = new Map(files.map(([name, file]) => [name, { ...file }]));
    };
  }
}
