// The glass, with a frame on each element to pick, move and resize it by.
import { type PagePreview, previewPage } from '../../../../lib/layout/preview';
import { clamp } from '../../../../lib/panel/arithmetic';
import { type Area, measure } from '../../../../lib/panel/bitmap';
import { measureGlass } from '../../../../lib/panel/panel';
import { capture } from '../../../../lib/preview/capture';
import { type GlassGeometry, layOutGlass } from '../../../../lib/preview/render';
import { element } from '../../../editor/elements';
import { GlassView } from '../../../editor/glass/view';
import { omitVariables } from '../../../editor/saved';
import type { Draft } from '../drafts';
import { followDrag, isOver, locatePointer, type Point } from './drag';
import { type Finding, listFindings, nameElement } from './findings';
import {
  type Box,
  convertBox,
  type Edges,
  findBox,
  findVisibleArea,
  measureStep,
  moveBox,
  resizeBox,
  type Unit,
} from './places';
import type { Workbench } from './workbench';

const HANDLES: Record<string, Edges> = {
  n: { x: 0, y: -1 },
  s: { x: 0, y: 1 },
  nw: { x: -1, y: -1 },
  ne: { x: 1, y: -1 },
  sw: { x: -1, y: 1 },
  se: { x: 1, y: 1 },
  w: { x: -1, y: 0 },
  e: { x: 1, y: 0 },
};
/** Pixels a dot. */
const SCALE = { least: 2, most: 8 };
/** In pixels. */
const BEZEL = 28;
/** Scrolling and blinking need no more. */
const SHORTEST_FRAME_MS = 80;
const LONGEST_FRAME_MS = 60_000;

interface ArtboardEvents {
  onDraw(findings: Finding[], preview: PagePreview): void;
  /** The index of the page whose tab is there, if any. */
  findTabAt(point: Point): number | undefined;
}

export class Artboard {
  private readonly view = new GlassView();
  private readonly frames = element('div', 'lcd-frames');
  private readonly invitation = element('div', 'lcd-invitation');
  private readonly outline = element('div', 'lcd-drop-outline').prop('hidden', true);
  private readonly surface = element('div', 'lcd-surface').append(
    this.view.element,
    this.invitation,
    this.frames,
    this.outline,
  );
  readonly element = element('div', 'lcd-artboard').append(element('div', 'lcd-bezel').append(this.surface));
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.draw()));
  private geometry?: GlassGeometry & { scale: number };
  /** What is being dragged in, drawn as it would be if it were dropped now. */
  private visitor?: Draft;
  private timer?: number;
  private isClosed = false;

  constructor(
    private readonly bench: Workbench,
    private readonly events: ArtboardEvents,
  ) {
    this.element.attr({ role: 'group', 'aria-label': bench.t('artboard'), tabindex: -1 });
    this.element.on('pointerdown', ({ target }) => {
      if (!$(target).closest('.lcd-frame').length) bench.layout.select(undefined);
    });
    this.element.each((_, artboard) => this.resizes.observe(artboard));
  }

  close(): void {
    this.isClosed = true;
    this.resizes.disconnect();
    window.clearTimeout(this.timer);
  }

  draw(): void {
    if (this.isClosed) return;
    const { layout, panel, heard, histories, color, t } = this.bench;
    const drafts = [...layout.page.elements, ...(this.visitor ? [this.visitor] : [])];
    const preview = previewPage(panel, drafts.map(omitVariables), heard, Date.now(), histories);
    const glass = capture(panel, preview.frame);
    const { width, height } = layOutGlass(glass, 1);
    const [across = 0, down = 0] = [this.element.width(), this.element.height()];
    const fit = Math.min((across - BEZEL) / width, (down - BEZEL) / height);
    const scale = clamp(Math.floor(fit), SCALE.least, SCALE.most);
    this.geometry = { ...layOutGlass(glass, scale), scale };
    this.view.show(glass, color, scale);
    const below = (this.element.innerHeight() ?? 0) - (down + this.geometry.height + BEZEL) / 2;
    this.element.parent().css('--lcd-room-below', `${below}px`);

    const findings = listFindings(drafts, preview, this.bench).filter(
      ({ index }) => index < layout.page.elements.length,
    );
    this.invitation.text(t('glass.empty')).prop('hidden', drafts.length > 0);
    this.drawFrames(findings);
    this.cover(this.outline, this.visitor && findVisibleArea(findBox(this.visitor, panel), panel));
    this.events.onDraw(findings, preview);
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.draw(), clamp(preview.validMs, SHORTEST_FRAME_MS, LONGEST_FRAME_MS));
  }

  /** Shows a new element where it would land, or marks the element that would take what is dragged. */
  showDrop(visitor?: Draft, target?: number): void {
    this.frames.children().each((index, frame) => void frame.classList.toggle('lcd-target', index === target));
    if (JSON.stringify(visitor) === JSON.stringify(this.visitor)) return;
    this.visitor = visitor;
    this.draw();
  }

  /** Undefined away from the glass. */
  findCellAt(point: Point): Point | undefined {
    if (!this.surface.toArray().some((surface) => isOver(surface, point))) return undefined;
    const { x, y } = this.toUnits(point, 'cells');
    const { columns, rows } = this.bench.panel.grid;
    return { x: clamp(Math.floor(x), 0, columns - 1), y: clamp(Math.floor(y), 0, rows - 1) };
  }

  findElementAt({ x, y }: Point): number | undefined {
    const frame = document.elementFromPoint(x, y)?.closest('.lcd-frame');
    return frame ? $(frame).index() : undefined;
  }

  /** The selected element, or else the glass. */
  focus(): void {
    const frame = this.frames.children('.lcd-selected:not([hidden])');
    (frame.length > 0 ? frame : this.element).trigger('focus');
  }

  /** Not rounded. */
  private toUnits({ x, y }: Point, unit: Unit): Point {
    const origin = this.view.element[0]?.getBoundingClientRect();
    if (!this.geometry || !origin) return { x: 0, y: 0 };
    const { toLeft, toTop, width } = this.geometry;
    const step = measureStep(this.bench.panel, unit);
    const zoom = origin.width / width;
    return {
      x: ((x - origin.left) / zoom - toLeft(0)) / (toLeft(step.width) - toLeft(0)),
      y: ((y - origin.top) / zoom - toTop(0)) / (toTop(step.height) - toTop(0)),
    };
  }

  private cover(frame: JQuery, area: Area | undefined): void {
    frame.prop('hidden', !area);
    if (!area || !this.geometry) return;
    const { toLeft, toTop, width, height, scale } = this.geometry;
    const share = (pixels: number, whole: number): string => `${(100 * pixels) / whole}%`;
    const [left, top] = [toLeft(area.x1), toTop(area.y1)];
    frame.css({
      left: share(left, width),
      top: share(top, height),
      width: share(toLeft(area.x2) + scale - left, width),
      height: share(toTop(area.y2) + scale - top, height),
    });
  }

  /** The frames stay in the page from one drawing to the next, and so keep the keyboard's focus. */
  private drawFrames(findings: Finding[]): void {
    const { layout, panel, t } = this.bench;
    const { elements } = layout.page;
    const glass = measureGlass(panel);
    this.frames.children().slice(elements.length).remove();
    for (let n = this.frames.children().length; n < elements.length; n++) this.frames.append(this.createFrame(n));
    elements.forEach((draft, index) => {
      const frame = this.frames.children().eq(index);
      const area = findVisibleArea(findBox(draft, panel), panel);
      const own = findings.filter((finding) => finding.index === index);
      const description = [nameElement(draft, t), ...own.map(({ text }) => text)].join('\n');
      const { width, height } = area ? measure(area) : glass;
      this.cover(frame, area);
      frame
        // The smaller lies on top, so that what stands in a box can be picked.
        .css('--lcd-layer', String(glass.width * glass.height - width * height))
        .attr({ title: description, 'aria-label': description, 'aria-pressed': String(index === layout.selection) })
        .toggleClass('lcd-selected', index === layout.selection)
        .toggleClass('lcd-flat', height < 4)
        .toggleClass('lcd-narrow', width < 4)
        .toggleClass('lcd-warned', own.length > 0)
        .toggleClass(
          'lcd-wrong',
          own.some(({ isError }) => isError),
        );
    });
  }

  private createFrame(index: number): JQuery {
    const handles = Object.keys(HANDLES).map((name) => element('span', 'lcd-handle').attr('data-edges', name));
    return element('div', 'lcd-frame')
      .attr({ role: 'button', tabindex: 0, 'aria-describedby': 'lcd-designer-keys' })
      .append(element('i', 'fa fa-exclamation lcd-badge'), handles)
      .on('focus', () => this.bench.layout.select(index))
      .on('pointerdown', ({ originalEvent, target }) => {
        this.bench.layout.select(index);
        if (originalEvent) this.drag(originalEvent as PointerEvent, HANDLES[target.dataset.edges ?? '']);
      });
  }

  /** With Alt, an element on the grid leaves it and moves by the dot. */
  private drag(start: PointerEvent, edges: Edges | undefined): void {
    const { layout, panel } = this.bench;
    if (!layout.selected) return;
    const own = findBox(layout.selected, panel);
    const box = start.altKey && panel.dots ? convertBox(own, 'dots', panel) : own;
    const from = this.toUnits(locatePointer(start), box.unit);
    const follow = (point: Point): Box => {
      const to = this.toUnits(point, box.unit);
      const by = { x: Math.round(to.x - from.x), y: Math.round(to.y - from.y) };
      return edges ? resizeBox(box, edges, by, panel) : moveBox(box, by, panel);
    };
    layout.endGesture();
    followDrag(start, {
      move: (point) => this.bench.place(() => follow(point), 'drag'),
      drop: (point) => {
        const page = edges ? undefined : this.events.findTabAt(point);
        if (page !== undefined) {
          layout.cancelGesture('drag');
          layout.moveElementToPage(page);
        }
        layout.endGesture();
        this.focus();
      },
      cancel: () => layout.cancelGesture('drag'),
    });
  }
}
