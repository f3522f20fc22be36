// One display in the sidebar.
import { GLASS_COLORS } from '../../../lib/preview/render';
import type { DisplayReport } from '../../../lib/preview/report';
import { element } from '../elements';
import { explain, translateStatus } from '../explain';
import { readGlassColor, setGlassColor } from '../glass/colors';
import { GlassView } from '../glass/view';
import { toText } from '../saved';
import type { Translate } from '../strings';
import { KeyButtons } from './key-buttons';

export class Card {
  readonly element = element('details', 'lcd-card');
  private readonly title = element('h3');
  private readonly colors = element('select', 'lcd-colors');
  private readonly view = new GlassView();
  private readonly keypad: KeyButtons;
  private readonly state = element('span', 'lcd-state');
  private readonly cause = element('div', 'lcd-problem lcd-cause');
  private readonly details = element('div', 'lcd-hint');
  private readonly approximate = element('div', 'lcd-hint lcd-approximate');
  private shown?: { report: DisplayReport; isAway: boolean };

  constructor(
    id: string,
    private readonly t: Translate,
  ) {
    this.keypad = new KeyButtons(id, this.view.element, t);
    this.colors
      .attr({ 'aria-label': t('sidebar.glass'), title: t('sidebar.glass') })
      .append(GLASS_COLORS.map((color) => element('option', '', t(`option.glass.${color}`)).val(color)))
      .on('change', () => {
        setGlassColor(id, toText(this.colors.val()));
        this.draw();
      });
    this.approximate.text(t('sidebar.approximate'));
    const foldedKey = `lcd-folded-${id}`;
    this.element
      .attr('data-display', id)
      .prop('open', localStorage.getItem(foldedKey) === null)
      .append(element('summary').append(this.title, this.state), this.cause, this.view.element, this.keypad.element)
      .append(element('footer').append(this.details, this.colors), this.approximate)
      .on('toggle', () => {
        if (this.isOpen) localStorage.removeItem(foldedKey);
        else localStorage.setItem(foldedKey, 'true');
        this.draw();
      });
  }

  show(report: DisplayReport, isAway: boolean): void {
    if (this.shown?.report === report && this.shown.isAway === isAway) return;
    this.shown = { report, isAway };
    this.draw();
  }

  private get isOpen(): boolean {
    return this.element.prop('open') === true;
  }

  draw(): void {
    if (!this.shown) return;
    const { report, isAway } = this.shown;
    const { id, name, model, connection, simulated, cause = '', status, glass } = report;
    const state = isAway ? 'unknown' : report.state;
    const word = this.t(state === 'connected' && simulated ? 'status.simulated' : `sidebar.state.${state}`);
    const explanation = explain(cause, status);
    this.title.text(name || model || id);
    this.state.attr('data-state', state).text(word);
    // The original is what the log has, and what a search finds.
    this.cause.text(explanation).attr('title', explanation === cause ? null : cause);
    this.details.text([name && model, translateStatus(connection)].filter(Boolean).join(' · '));
    this.approximate.prop('hidden', !glass?.approximate);
    this.view.element.add(this.colors).add(this.keypad.element).prop('hidden', !glass);
    this.colors.val(readGlassColor(id) ?? glass?.look ?? GLASS_COLORS[0]);
    this.keypad.show(report, isAway);
    if (glass && this.isOpen) this.view.show(glass, readGlassColor(id));
  }
}
