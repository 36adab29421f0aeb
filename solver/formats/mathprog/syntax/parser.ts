/** The state of reading a model section: the cursor, the names in scope and the depth of nesting. */
import { pastLimit, SYNTAX_LIMITS } from "../limits.ts";
import { diagnosticAt, fail, positionOf, type FileDiagnostic, type NamedText, type Span } from "../places.ts";
import { Cursor } from "./cursor.ts";
import { Lexer, RESERVED_WORDS, type Token } from "./lexer.ts";
import type { Declaration, Domain, Dummy } from "./tree.ts";

export interface Mention {
  readonly token: Token;
  /** Missing for a name that is not declared. */
  readonly target?: Declaration | Dummy;
}

type RestorePoint = readonly [scopes: number, depth: number];

export class Parser extends Cursor {
  readonly declarations = new Map<string, Declaration>();
  /** The whole statement of each declaration that has no fault. */
  readonly extents = new Map<Declaration, Span>();
  readonly dummies: Dummy[] = [];
  readonly mentions: Mention[] = [];
  readonly warnings: FileDiagnostic[] = [];
  /** Whether `solve` has been passed, after which a variable stands for its value. */
  solved = false;
  /** The declaration whose domain is being read. Its number of subscripts is not known yet. */
  unfinished: Declaration | undefined;
  private readonly visible = new Map<string, Dummy>();
  private readonly opened: Dummy[] = [];
  private depth = 0;

  constructor(file: NamedText) {
    super(new Lexer(file, "model"));
  }

  lookUp(name: string): Declaration | Dummy | undefined {
    return this.visible.get(name) ?? this.declarations.get(name);
  }

  /** Passes a name and records what it refers to. */
  mention(): Declaration | Dummy | undefined {
    const token = this.advance();
    const target = this.lookUp(token.text);
    this.mentions.push({ token, target });
    return target;
  }

  resolve(): Declaration | Dummy {
    const { token } = this;
    if (token.kind !== "name") this.expected("a name");
    return this.mention() ?? fail(token, `${token.text} is not declared. ${this.adviceOn(token.text)}`);
  }

  /** Passes a name that is about to be declared. */
  newName(wanted: string): Token {
    const { token } = this;
    if (token.kind === "sign" && RESERVED_WORDS.has(token.text)) this.expected(wanted, "It is a reserved word.");
    const earlier = token.kind === "name" ? this.lookUp(token.text) : undefined;
    if (!earlier) return this.expectName(wanted);
    const kind = earlier.kind === "dummy" ? "index" : earlier.kind;
    fail(token, `${token.text} is already the name of the ${kind} on line ${positionOf(earlier.span).line}.`);
  }

  /** Brings a dummy into scope, up to the end of the innermost `scoped` call. */
  open(dummy: Dummy): void {
    if (this.visible.has(dummy.name)) fail(dummy.span, `The index ${dummy.name} appears twice in this tuple.`);
    dummy.scopeStart = this.previous.end;
    this.visible.set(dummy.name, dummy);
    this.opened.push(dummy);
    this.dummies.push(dummy);
  }

  scoped<Result>(read: () => Result): Result {
    const outer = this.opened.length;
    const result = read();
    this.closeScopes(outer);
    return result;
  }

  /** Reads what is evaluated once for a whole statement, and so cannot use the statement's dummies. */
  outside<Result>(domain: Domain | undefined, read: () => Result): Result {
    const before = this.mentions.length;
    const result = read();
    for (const { token, target } of this.mentions.slice(before)) {
      if (target?.kind !== "dummy" || !domain?.dummies.includes(target)) continue;
      fail(token, `The statement writes one file, whose name cannot depend on ${target.name}. Use a for statement.`);
    }
    return result;
  }

  nested<Result>(read: () => Result): Result {
    if (++this.depth > SYNTAX_LIMITS.nesting) fail(this.token, pastLimit("Nesting", SYNTAX_LIMITS.nesting, "levels"));
    const result = read();
    this.depth--;
    return result;
  }

  /** After an error, passes the rest of the statement. Its dummies stay in scope meanwhile, for the editor's sake. */
  recover([outerScopes, outerDepth]: RestorePoint, isStatementStart: () => boolean): void {
    while (!this.atEnd() && !this.accept(";") && !isStatementStart()) {
      const isSuffix = this.previous.kind === "sign" && this.previous.text === ".";
      if (this.token.kind === "name" && !isSuffix && this.lookUp(this.token.text)) this.mention();
      else this.advance();
    }
    this.closeScopes(outerScopes);
    this.depth = outerDepth;
    this.unfinished = undefined;
  }

  restorePoint(): RestorePoint {
    return [this.opened.length, this.depth];
  }

  warn(span: Span, message: string): void {
    this.warnings.push(diagnosticAt(span, "warning", message));
  }

  private closeScopes(outer: number): void {
    for (const dummy of this.opened.splice(outer)) {
      dummy.scopeEnd = this.token.start;
      this.visible.delete(dummy.name);
    }
  }

  private adviceOn(name: string): string {
    const known = [...this.visible.keys(), ...this.declarations.keys()];
    const similar = known.find((other) => other.toLowerCase() === name.toLowerCase());
    if (this.dummies.at(-1)?.name === name) {
      return "The index of that name has ended. An operator like sum covers one term, so put a longer one in brackets.";
    }
    return similar ? `Did you mean ${similar}? Upper and lower case differ.` : "Declare a name before its first use.";
  }
}
