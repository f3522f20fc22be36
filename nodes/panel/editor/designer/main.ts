// The designer's bundle, which the form of lcd-panel loads when it first opens.
import { LIMITS } from '../../../../lib/layout/limits';
import type { PagePreview } from '../../../../lib/layout/preview';
import type { Panel } from '../../../../lib/panel/panel';
import { MAIN_PAGE } from '../../../../lib/scene/pages';
import { button, element, iconButton } from '../../../editor/elements';
import type { Context, OpenForm } from '../../../editor/form/model';
import { readGlassColor } from '../../../editor/glass/colors';
import { findPanel, toText } from '../../../editor/saved';
import { readDrafts } from '../drafts';
import style from './designer.css';
import { LayoutDocument } from './document';
import { FindingList } from './finding-list';
import { HeardList } from './heard-list';
import { Inspector } from './inspector';
import { JsonView } from './json-view';
import { handleShortcuts } from './shortcuts';
import { createPalette } from './palette';
import { forgetOriginals } from './pictures';
import { Artboard } from './artboard';
import { Tabs } from './tabs';
import { Workbench } from './workbench';

$('<style>').text(style).appendTo(document.head);

/** To draw on until a display is chosen. */
const STAND_IN = findPanel({ size: '20x4' }) as Panel;

class Designer {
  private readonly tabs: Tabs;
  private readonly artboard: Artboard;
  private readonly inspector: Inspector;
  private readonly json: JsonView;
  private readonly palette = element('div');
  private readonly work = element('div', 'lcd-work');
  private readonly caption = element('span');
  private readonly undo: JQuery;
  private readonly redo: JQuery;
  private readonly jsonToggle: JQuery;
  readonly element = element('div', 'lcd-designer');
  /** All that the drawing takes from the display. */
  private display?: string;
  private isDisplayKnown = false;

  constructor(
    private readonly bench: Workbench,
    form: OpenForm,
  ) {
    const { layout, t } = bench;
    const focus = {
      artboard: () => this.artboard.focus(),
      inspector: () => this.inspector.focus(),
      tabs: () => this.tabs.focus(),
    };
    const findings = new FindingList(bench, focus.artboard);
    this.tabs = new Tabs(bench, focus.inspector);
    this.inspector = new Inspector(bench, focus.artboard);
    this.json = new JsonView(bench);
    this.artboard = new Artboard(bench, {
      findTabAt: (point) => this.tabs.findTabAt(point),
      onDraw: (found, preview) => {
        findings.draw(found);
        this.caption.text(this.describeGlass(preview));
      },
    });
    const heard = new HeardList(bench, this.artboard, form.nodeId);
    this.undo = iconButton('undo', t('command.undo'), () => layout.undo());
    this.redo = iconButton('repeat', t('command.redo'), () => layout.redo());
    this.jsonToggle = button('JSON', () => this.showJson(!this.work.prop('hidden')));

    const bar = element('div', 'lcd-designer-bar').append(this.tabs.element, this.undo, this.redo, this.jsonToggle);
    const keys = element('span', '', t('keys')).attr('id', 'lcd-designer-keys');
    const footnote = element('div', 'lcd-footnote').append(this.caption, keys);
    const glass = element('div', 'lcd-glass-area').append(
      element('div').append(this.artboard.element, findings.element),
      footnote,
    );
    this.work.append(this.palette, heard.element, glass, this.inspector.element);
    this.element.append(bar, this.work, this.json.element);
    this.element.each((_, root) => handleShortcuts(root, bench, focus));
    // The form around it would check all its fields again.
    this.element.on('input change keyup', (event) => event.stopPropagation());
    this.artboard.element.on('dblclick', '.lcd-frame', focus.inspector);
    this.showJson(false);
    form.onClose(() => {
      this.artboard.close();
      heard.close();
      forgetOriginals();
    });
  }

  draw(): void {
    const { layout } = this.bench;
    this.tabs.draw();
    this.artboard.draw();
    this.inspector.draw();
    this.json.draw();
    // Not `disabled`, which would take the keyboard's focus away.
    this.undo.toggleClass('disabled', !layout.canUndo).attr('aria-disabled', String(!layout.canUndo));
    this.redo.toggleClass('disabled', !layout.canRedo).attr('aria-disabled', String(!layout.canRedo));
  }

  useDisplay({ panel, profile, values }: Context): void {
    const color = readGlassColor(toText(values.display)) ?? profile?.look;
    const display = JSON.stringify([panel, color]);
    if (display === this.display) return;
    this.display = display;
    this.isDisplayKnown = panel !== undefined;
    Object.assign(this.bench, { panel: panel ?? STAND_IN, color });
    this.palette.empty().append(createPalette(this.bench, this.artboard));
    this.tabs.forgetChecks();
    this.inspector.reset();
    this.draw();
  }

  showUnreadable(text: string): void {
    this.showJson(true);
    this.json.showUnreadable(text);
  }

  private showJson(isShown: boolean): void {
    this.work.prop('hidden', isShown);
    this.json.element.prop('hidden', !isShown);
    this.jsonToggle.attr('aria-pressed', String(isShown));
    this.json.draw();
  }

  private describeGlass({ glyphCount, reports }: PagePreview): string {
    const { panel, t } = this.bench;
    const { dots, grid, glyphs } = panel;
    if (!this.isDisplayKnown) return t('glass.unknown');
    const size = dots ? t('glass.dots', { width: dots.width, height: dots.height }) : `${grid.columns}x${grid.rows}`;
    const slots = !dots && t('glass.glyphs', { needed: glyphCount, slots: glyphs.slots });
    return [size, slots, reports.some(({ isSample }) => isSample) && t('glass.samples')].filter(Boolean).join(' · ');
  }
}

export function mountDesigner(host: JQuery, form: OpenForm): void {
  const { values, t } = form.context();
  const saved = readDrafts(values.pages);
  const layout = new LayoutDocument(saved?.length ? saved : [{ name: MAIN_PAGE, elements: [] }], LIMITS);
  const designer = new Designer(new Workbench(layout, STAND_IN, t), form);
  const opened = layout.pages;
  let written = opened;
  layout.onChange(() => {
    designer.draw();
    if (layout.pages === written) return;
    written = layout.pages;
    // Undone to the start, it is saved exactly as it was.
    form.set({ pages: written === opened ? toText(values.pages) : JSON.stringify(written) });
  });
  host.append(designer.element);
  form.onChange((context) => designer.useDisplay(context));
  designer.useDisplay(form.context());
  if (!saved) designer.showUnreadable(toText(values.pages));
}
