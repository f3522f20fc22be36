// A VFD page's graphics. They lie over its cells, so text can still change under an inverted area.
import type { ShownLabel } from '../drivers/appearance';
import type { Area, AreaAction } from '../drivers/vfd';
import {
  areaAt,
  type Bitmap,
  type Columns,
  covers,
  edgesOf,
  emptyColumns,
  fill,
  overlap,
  paste,
  update,
} from '../drivers/gu128x32f/columns';
import type { LiveField } from './live-field';

/** One line of text at a dot position. With `label` the module draws it, and `bitmap` is only our guess. */
export interface DotLine {
  x: number;
  y: number;
  bitmap: Bitmap;
  label?: ShownLabel;
}

export type Label = Required<DotLine>;

/** Remembered so that the next text at the same position leaves nothing of it. */
interface PlacedText {
  lines: DotLine[];
  live: LiveField[];
}

export const areaOfLine = ({ x, y, bitmap }: DotLine): Area => areaAt(x, y, bitmap);

export class Canvas {
  /** A dot is (text & keep) ^ flip. */
  private readonly keep = emptyColumns().fill(-1);
  private readonly flip = emptyColumns();
  private readonly texts = new Map<string, PlacedText>();

  get labels(): Label[] {
    return [...this.texts.values()].flatMap(({ lines }) => lines.filter((line): line is Label => !!line.label));
  }

  get liveFields(): LiveField[] {
    return [...this.texts.values()].flatMap(({ live }) => live);
  }

  over(text: Columns): Columns {
    return text.map((column, x) => (column & (this.keep[x] ?? 0)) ^ (this.flip[x] ?? 0));
  }

  draw(area: Area, action: AreaAction): void {
    if (action === 'invert') {
      this.disturb(area, false);
      update(this.flip, area, (column) => ~column);
    } else if (action === 'fill' || action === 'clear') {
      this.disturb(area, true);
      fill(this.keep, area, false);
      fill(this.flip, area, action === 'fill');
    } else for (const edge of edgesOf(area)) this.draw(edge, action === 'outline' ? 'fill' : 'clear');
  }

  paste(x: number, y: number, bitmap: Bitmap): void {
    this.draw(areaAt(x, y, bitmap), 'clear');
    paste(this.flip, x, y, bitmap);
  }

  /** Lets the cells show again. */
  uncover(area: Area): void {
    this.draw(area, 'clear');
    fill(this.keep, area, true);
  }

  /** Replaces the text that was placed at `anchor`. `animate` gets the old text's live fields and gives the new. */
  placeText(anchor: string, lines: DotLine[], animate: (previous: LiveField[]) => LiveField[]): void {
    const previous = this.texts.get(anchor);
    this.texts.delete(anchor);
    for (const line of previous?.lines ?? []) this.draw(areaOfLine(line), 'clear');
    for (const line of lines) {
      if (line.label) this.draw(areaOfLine(line), 'clear');
      else this.paste(line.x, line.y, line.bitmap);
    }
    this.texts.set(anchor, { lines: lines.map((line) => ({ ...line })), live: animate(previous?.live ?? []) });
  }

  /** Text that is wiped out is forgotten. A label that is drawn over becomes our own dots, which are known. */
  private disturb(area: Area, wipes: boolean): void {
    for (const [anchor, { lines }] of this.texts) {
      if (wipes && lines.every((line) => covers(area, areaOfLine(line)))) this.texts.delete(anchor);
      for (const line of lines) {
        if (!line.label || !overlap(area, areaOfLine(line))) continue;
        line.label = undefined;
        paste(this.flip, line.x, line.y, line.bitmap);
      }
    }
  }
}
