import type { Area } from '../../../panel/bitmap';
import { hasBit } from '../../../simulator/emulation';
import { fillWithNoise, type Random } from '../../../simulator/noise';
import type { ShownLabel } from '../../appearance';
import { Hd44780 } from '../../hd44780/emulator/chip';
import { ExpansionPort } from './expansion-port';
import { FrameBuffer, VFD_HEIGHT, VFD_WIDTH } from './frame-buffer';

const CELL_WIDTH = 8;
const COLUMNS = VFD_WIDTH / CELL_WIDTH;
/** Lines 3 and 4 continue lines 1 and 2 from here. */
export const LOWER_LINES_START = 0x14;
const LOWEST_CURSOR = 47;
const LONGEST_BUFFER = 128;
const TEXT_LINES: Partial<Record<string, number>> = { L: 2, 3: 3, 4: 4 };
const BUSY_US = { displayControl: 50, shift: 150, area: 500, graphicData: 250, withCursor: 20 };

/** Takes the next data byte, and returns the busy time. */
type Taker = (byte: number) => number;

/** The Noritake GU128x32F-7806A. */
export class Vfd extends Hd44780 {
  override lines: Hd44780['lines'] = 2;
  override power = true;
  readonly needsEightBitsToRead = true;
  readonly frame = new FrameBuffer();
  readonly port = new ExpansionPort();
  /** In percent. */
  luminance = 100;
  /** How many lines of characters the glass is divided into. */
  textLines = 2;
  /** Data goes to the graphic cursor, not to DDRAM. */
  graphicsMode = false;
  style: Pick<ShownLabel, 'font' | 'pitch' | 'gap'> = { font: 'D', pitch: 'M', gap: 1 };
  protected override wakeUpsUs = [];
  private graphicCursor = { x: 0, y: 7 };
  private pending: Taker | undefined;
  private portReply: number | undefined;
  private widthSetUs = -Infinity;

  override get showsCursor(): boolean {
    return this.blink && !this.graphicsMode && !this.inCgram;
  }

  override showsCharacter(row: number, column: number): boolean {
    return row < this.textLines && this.frame.hasCharacter(this.cellArea(row, column));
  }

  /** Draws the character of every cell, or only of one that shows `address`. */
  drawCharacters(address?: number): void {
    for (let row = 0; row < this.textLines; row++) {
      for (let column = 0; column < COLUMNS; column++) {
        const shown = this.addressAt(row % 2, (row < 2 ? 0 : LOWER_LINES_START) + column);
        if (address === undefined || address === shown) this.frame.drawCharacter(this.cellArea(row, column));
      }
    }
  }

  override finishRead(rs: boolean): void {
    if (!rs) this.checker.requireGap('the time from Function Set to a status read', this.widthSetUs, 40);
    if (rs && this.portReply !== undefined) this.portReply = undefined;
    else super.finishRead(rs);
  }

  /** Any command ends the arguments or image data of the one before it. */
  cancelPending(): void {
    this.pending = this.portReply = undefined;
  }

  override scramble(random: Random): void {
    super.scramble(random);
    this.drawCharacters();
    fillWithNoise(this.frame.dots, 2, random);
  }

  protected override scrambleModes(random: Random): void {
    this.underline = false;
    this.luminance = 25 * (1 + random(4));
    this.textLines = 2 + random(3);
    this.graphicsMode = random(2) === 1;
    this.style = { font: 'ABCDEFabcdef'.charAt(random(12)), pitch: random(2) ? 'P' : 'M', gap: random(2) ? 1 : 2 };
  }

  protected override execute(rs: boolean, byte: number): number {
    const extraUs = this.showsCursor ? BUSY_US.withCursor : 0;
    return super.execute(rs, byte) + (this.showsCursor ? extraUs : 0);
  }

  protected override instruction(byte: number): number {
    this.cancelPending();
    if (byte >= 0xf0) {
      if (byte <= 0xf2) this.graphicsCommand(byte);
      else this.portCommand(byte);
      return this.timing.commandUs;
    }
    this.graphicsMode = false;
    const us = super.instruction(byte);
    if ((byte & 0xf8) === 0x08) return BUSY_US.displayControl;
    return (byte & 0xf8) === 0x18 ? BUSY_US.shift : us;
  }

  protected override data(byte: number): number {
    const { pending } = this;
    this.pending = undefined;
    if (pending) return pending(byte);
    if (this.graphicsMode) return this.startLabel(byte);
    if (this.inCgram) return super.data(byte);
    this.drawCharacters(this.address);
    return super.data(byte) + (this.autoShift ? BUSY_US.shift : 0);
  }

  protected override dataOutput(): number {
    return this.portReply ?? this.addressedByte();
  }

  protected override functionSet(): void {
    this.widthSetUs = this.checker.nowUs;
    this.expect(1, ([step = 0]) => {
      this.luminance = 100 - 25 * (step & 3);
    });
  }

  protected override displayControl(byte: number): void {
    this.power = hasBit(byte, 2);
    this.blink = hasBit(byte, 0);
  }

  protected override clear(): void {
    super.clear();
    this.frame.labels = [];
    this.drawCharacters();
  }

  protected override shiftBy(steps: number): void {
    super.shiftBy(steps);
    if (steps !== 0) this.drawCharacters();
  }

  /** Hands the next `count` data bytes to `use`. */
  private expect(count: number, use: (bytes: number[]) => void): void {
    const bytes: number[] = [];
    const take: Taker = (byte) => {
      if (bytes.push(byte) < count) this.pending = take;
      else use(bytes);
      return this.timing.commandUs;
    };
    this.pending = take;
  }

  private graphicsCommand(command: number): void {
    this.graphicsMode = true;
    if (command === 0xf0) {
      this.expect(2, ([x = 0, y = 0]) => {
        if (x < VFD_WIDTH && y <= LOWEST_CURSOR) this.graphicCursor = { x, y };
        else this.checker.misuse(`a graphic cursor off the glass, at (${x}, ${y})`);
      });
    } else if (command === 0xf1) {
      this.expect(4, ([x1 = 0, y1 = 0, x2 = 0, y2 = 0]) => {
        this.pending = (letter) => this.areaCommand({ x1, y1, x2, y2 }, String.fromCharCode(letter));
      });
    } else {
      this.expect(1, ([letter = 0]) => this.setFont(String.fromCharCode(letter)));
    }
  }

  private areaCommand(area: Area, letter: string): number {
    const { x1, y1, x2, y2 } = area;
    if (x1 > x2 || y1 > y2 || x2 >= VFD_WIDTH || y2 >= VFD_HEIGHT) {
      this.checker.misuse(`a bad area, from (${x1}, ${y1}) to (${x2}, ${y2})`);
    } else if ('HhVv'.includes(letter)) {
      const { length, draw } = this.frame.image(area, letter);
      this.stream(length, draw);
      return this.timing.commandUs;
    } else if (letter === 'F' || letter === 'C') this.frame.fill(area, letter === 'F' ? 1 : 0);
    else if (letter === 'O' || letter === 'o') this.frame.outline(area, letter === 'O' ? 1 : 0);
    else if (letter === 'I') this.frame.invert(area);
    else this.checker.misuse(`a bad area command, ${JSON.stringify(letter)}`);
    return BUSY_US.area;
  }

  /** Hands up to `length` bytes of graphic data to `use`, each as it comes. */
  private stream(length: number, use: (byte: number, index: number) => void): Taker {
    let index = 0;
    const take: Taker = (byte) => {
      use(byte, index);
      this.pending = ++index < length ? take : undefined;
      return BUSY_US.graphicData;
    };
    return (this.pending = take);
  }

  private startLabel(first: number): number {
    const codes: number[] = [];
    this.frame.addLabel({ ...this.graphicCursor, ...this.style, codes });
    // No font is narrower than a dot, so later characters lie off the glass.
    return this.stream(Infinity, (code, index) => index < VFD_WIDTH && codes.push(code))(first);
  }

  private setFont(letter: string): void {
    const textLines = TEXT_LINES[letter];
    if (/[a-f]/i.test(letter)) this.style.font = letter;
    else if (letter === 'P' || letter === 'M') this.style.pitch = letter;
    else if (letter === '1' || letter === '2') this.style.gap = letter === '1' ? 1 : 2;
    else if (textLines === undefined) this.checker.misuse(`an unknown font command, ${JSON.stringify(letter)}`);
    else if (textLines !== this.textLines) {
      this.textLines = textLines;
      this.drawCharacters();
    }
  }

  private portCommand(command: number): void {
    const { port } = this;
    if (command === 0xf4) this.expect(1, ([config = 0]) => port.configure(config));
    if (command === 0xf5) this.portReply = port.readStatus();
    if (command === 0xf6) this.expect(1, (bytes) => port.send(bytes));
    if (command === 0xf7) this.portReply = port.readData();
    if (command !== 0xf8) return;
    this.expect(1, ([size = 0]) => {
      if (size >= 1 && size <= LONGEST_BUFFER) this.expect(size, (bytes) => port.send(bytes));
      else this.checker.misuse(`a port buffer of ${size} bytes; it holds 1 to ${LONGEST_BUFFER}`);
    });
  }

  /** The line pitch is not known; here the lines share the glass evenly. */
  private cellArea(row: number, column: number): Area {
    const top = (line: number): number => Math.floor((line * VFD_HEIGHT) / this.textLines);
    return { x1: column * CELL_WIDTH, y1: top(row), x2: (column + 1) * CELL_WIDTH - 1, y2: top(row + 1) - 1 };
  }
}
