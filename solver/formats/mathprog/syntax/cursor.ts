/** A place in a stream of tokens, with look-ahead. */
import { excerptOf, fail, joinSpans, type Span } from "../places.ts";
import type { Lexer, Token } from "./lexer.ts";

export class Cursor {
  token: Token;
  previous: Token;
  /** The number of tokens passed. */
  count = 0;
  private readonly lexer: Lexer;
  private ahead: Token[] = [];
  private aheadUsed = 0;

  constructor(lexer: Lexer) {
    this.lexer = lexer;
    this.previous = this.token = lexer.next();
  }

  peek(distance = 1): Token {
    while (this.ahead.length < this.aheadUsed + distance) this.ahead.push(this.lexer.next());
    return this.ahead[this.aheadUsed + distance - 1];
  }

  advance(): Token {
    this.count++;
    this.previous = this.token;
    if (this.aheadUsed === this.ahead.length) this.token = this.lexer.next();
    else {
      this.token = this.ahead[this.aheadUsed++];
      if (this.aheadUsed === this.ahead.length) [this.ahead, this.aheadUsed] = [[], 0];
    }
    return this.previous;
  }

  /** Whether a sign or an unquoted word stands here, or `distance` tokens on. */
  sees(text: string, distance = 0): boolean {
    const token = distance === 0 ? this.token : this.peek(distance);
    return token.text === text && (token.kind === "sign" || token.kind === "name");
  }

  atEnd(): boolean {
    return this.token.kind === "end";
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.advance();
    return true;
  }

  acceptOneOf<Text extends string>(texts: readonly Text[]): Text | undefined {
    return texts.find((text) => this.accept(text));
  }

  expect(text: string, purpose = ""): Token {
    return this.sees(text) ? this.advance() : this.expected(`"${text}"${purpose && ` ${purpose}`}`);
  }

  expectName(wanted: string): Token {
    return this.token.kind === "name" ? this.advance() : this.expected(wanted);
  }

  expected(wanted: string, advice = ""): never {
    const { token } = this;
    if (token.kind === "invalid") fail(token, token.text);
    if (token.kind === "end") fail(this.previous, `Expected ${wanted}, but the file ends here.`);
    const found = token.kind === "string" ? `the string ${excerptOf(token)}` : `"${excerptOf(token)}"`;
    fail(token, `Expected ${wanted}, but found ${found}.${advice && ` ${advice}`}`);
  }

  /** From `first` to the token just passed. */
  spanFrom(first: Span): Span {
    return joinSpans(first, this.previous);
  }
}
