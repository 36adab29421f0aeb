/** Pointing and reading inside Monaco. */
import type { Page } from "@playwright/test";
import { expectAccessible } from "./axe.ts";
import { expect } from "./playground.ts";

const TOOLTIP_MILLISECONDS = 4000;

export class EditorDriver {
  constructor(readonly page: Page) {}

  get footer() {
    return this.page.locator(".editor-footer");
  }

  get tooltip() {
    return this.page.locator(".monaco-hover:visible");
  }

  get suggestions() {
    return this.page.locator(".suggest-widget.visible");
  }

  line(text: string | RegExp) {
    return this.page.locator(".view-line", { hasText: text }).first();
  }

  /** The middle of the first character of `word`, on the first line that has `text`. */
  private async pointOf(text: string, word: string) {
    await expect(this.line(text)).toBeVisible();
    return this.line(text).evaluate((line, wanted) => {
      let offset = line.textContent!.replaceAll("\u00a0", " ").indexOf(wanted);
      const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      let node = nodes.nextNode() as Text;
      for (; offset >= node.length; node = nodes.nextNode() as Text) offset -= node.length;
      const range = new Range();
      range.setStart(node, offset);
      range.setEnd(node, offset + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, word);
  }

  /** A tooltip under the pointer would take the next click. */
  private async moveAway() {
    await this.page.mouse.move(0, 0);
    await expect(this.tooltip).toHaveCount(0);
  }

  async click(text: string, word = text) {
    await this.moveAway();
    const { x, y } = await this.pointOf(text, word);
    await this.page.mouse.click(x, y);
    await this.moveAway();
  }

  /** Monaco drops a pending tooltip when its layout changes, as it does while a file opens. So this points again. */
  async hover(text: string, word = text) {
    await expect(async () => {
      await this.moveAway();
      const { x, y } = await this.pointOf(text, word);
      await this.page.mouse.move(x, y, { steps: 2 });
      await expect(this.tooltip.first()).toBeVisible({ timeout: TOOLTIP_MILLISECONDS });
    }).toPass();
  }

  async rename(name: string) {
    await this.page.keyboard.press("F2");
    const field = this.page.locator(".rename-input");
    await expect(field).toBeFocused();
    await field.fill(name);
    await field.press("Enter");
  }

  expectAccessible() {
    return expectAccessible(this.page, { within: ".input-pane, .outline" });
  }
}
