const HEIGHT_PIXELS = 720;

function attribute(text: string): string {
  return text.replace(/[&"<>]/g, (letter) => (letter === "&" ? "&amp;" : `&#${letter.charCodeAt(0)};`));
}

/** The HTML for a course page. The title may be a file's name, which is the user's text. */
export function embedSnippet(source: string, title: string): string {
  return [
    `<iframe src="${attribute(source)}"`,
    `title="${attribute(title)}"`,
    `style="width: 100%; height: ${HEIGHT_PIXELS}px; border: 0"`,
    `allow="clipboard-write; fullscreen" loading="lazy"></iframe>`,
  ].join("\n  ");
}
