import { Fragment, type ReactNode } from "react";
import { spansOf } from "./markup.ts";

const ELEMENTS = { plain: Fragment, code: "code", control: "b", term: "dfn" } as const;

export function RichText({ text }: { readonly text: string }): ReactNode {
  return spansOf(text).map(({ style, text: words }, position) => {
    const Element = ELEMENTS[style];
    return <Element key={position}>{words}</Element>;
  });
}
