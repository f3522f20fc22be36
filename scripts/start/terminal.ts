// Keeps a drawing below the log. Where the output is no terminal, each new drawing is simply printed.
import { clearScreenDown, moveCursor } from 'node:readline';

export class Terminal {
  private drawing: string[] = [];
  private heightOnScreen = 0;

  constructor(private readonly output: NodeJS.WriteStream) {}

  log(line: string): void {
    this.erase();
    this.output.write(`${line}\n`);
    if (this.output.isTTY) this.write();
  }

  draw(lines: string[]): void {
    if (lines.join('\n') === this.drawing.join('\n')) return;
    this.drawing = lines;
    this.erase();
    this.write();
  }

  private erase(): void {
    if (this.heightOnScreen === 0) return;
    moveCursor(this.output, 0, -this.heightOnScreen);
    clearScreenDown(this.output);
    this.heightOnScreen = 0;
  }

  private write(): void {
    const { isTTY, columns, rows } = this.output;
    // What wraps or scrolls away could not be erased. A terminal that does not know its size gives 0.
    const fitted = (): string[] => this.drawing.slice(0, (rows || 24) - 1).map((line) => line.slice(0, columns || 80));
    const lines = isTTY ? fitted() : this.drawing;
    this.output.write(lines.map((line) => `${line}\n`).join(''));
    if (isTTY) this.heightOnScreen = lines.length;
  }
}
