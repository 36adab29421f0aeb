/** The rows, or the columns, that wait for another look: first in, first out, each at most once. */
export class LineQueue {
  size = 0;
  private head = 0;
  private readonly lines: Int32Array;
  private readonly waiting: Uint8Array;

  constructor(lineCount: number) {
    this.lines = new Int32Array(lineCount);
    this.waiting = new Uint8Array(lineCount);
  }

  push(line: number): void {
    if (this.waiting[line]) return;
    this.waiting[line] = 1;
    this.lines[(this.head + this.size++) % this.lines.length] = line;
  }

  pushFlagged(flags: Uint8Array): void {
    for (let line = 0; line < flags.length; line++) if (flags[line]) this.push(line);
  }

  pop(): number {
    const line = this.lines[this.head];
    this.head = (this.head + 1) % this.lines.length;
    this.size--;
    this.waiting[line] = 0;
    return line;
  }
}
