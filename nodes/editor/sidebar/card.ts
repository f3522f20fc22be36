// One display in the sidebar.
import type { DisplayReport } from '../../../lib/preview/glass';
import { GLASS_COLORS } from '../../../lib/preview/render';
import { element } from '../elements';
import { readGlassColor, setGlassColor } from '../glass/colors';
import { GlassView } from '../glass/view';
import { toText } from '../saved';
import type { Translate } from '../strings';

export class Card {
  readonly element = element('section', 'lcd-card');
  private readonly title = element('h3');
  private readonly colors = element('select');
  private readonly view = new GlassView();
  private readonly state = element('div', 'lcd-state');
  private readonly details = element('div', 'lcd-hint');
  private readonly approximate = element('div', 'lcd-hint lcd-approximate');

  constructor(
    private report: DisplayReport,
    private readonly t: Translate,
  ) {
    this.colors
      .attr({ 'aria-label': t('sidebar.glass'), title: t('sidebar.glass') })
      .append(GLASS_COLORS.map((color) => element('option', '', t(`option.glass.${color}`)).val(color)))

      .on('change', () => {
        setGlassColor(report.id, toText(this.colors.val()));
        this.show(this.report);
      });
    this.approximate.text(t('sidebar.approximate'));
    this.element
      .attr('data-display', report.id)
      .append(element('header').append(this.title, this.colors), this.view.element)
      .append(element('footer').append(this.state, this.details), this.approximate);
  }

  show(report: DisplayReport): void {
    this.report = report;
    const { id, name, model, connection, simulated, state, cause, glass } = report;
    const word = this.t(state === 'connected' && simulated ? 'status.simulated' : `sidebar.state.${state}`);
    this.title.text(name || model || id);
    this.state.attr('data-state', state).text(cause ?? word);
    this.details.text([name && model, connection].filter(Boolean).join(' · '));
    this.approximate.prop('hidden', !glass?.approximate);
    this.view.element.add(this.colors).prop('hidden', !glass);
    this.colors.val(readGlassColor(id) ?? glass?.look ?? GLASS_COLORS[0]);
    if (glass) this.view.show(glass, readGlassColor(id));
  }
}
