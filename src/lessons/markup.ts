/**
 * The markup of lessons: `code`, **the name of a control**, *a new term*, and {a figure or claim|its check}.
 * The reader sees only the words of a claim. Its check is a function of that name in the lesson's test.
 */

export interface Span {
  readonly style: "plain" | "code" | "control" | "term";
  readonly text: string;
}

export interface Claim {
  readonly text: string;
  readonly check: string;
}

const CLAIM = /\{([^{}|]+)\|(\w+)\}/g;
/** The blank in "(2, 3)", where a line must not break. */
const INSIDE_POINT = /(\([\d.]+,) /g;
const STYLED = /`(?<code>[^`]+)`|\*\*(?<control>[^*]+)\*\*|\*(?<term>[^*]+)\*|(?<plain>[^`*]+|.)/g;

export function claimsOf(text: string): Claim[] {
  return [...text.matchAll(CLAIM)].map(([, words, check]) => ({ text: words, check }));
}

export function withoutClaims(text: string, mark = ""): string {
  return text.replace(CLAIM, mark);
}

export function spansOf(text: string): Span[] {
  const words = text.replace(CLAIM, "$1").replace(INSIDE_POINT, "$1\u00a0");
  return [...words.matchAll(STYLED)].map(({ groups = {} }) => {
    const style = (["code", "control", "term"] as const).find((name) => groups[name] !== undefined) ?? "plain";
    return { style, text: groups[style] };
  });
}
