// The keys and the choice of page under a display in the sidebar.
import type { Key } from '../../../lib/keys/key';
import type { DisplayReport } from '../../../lib/preview/report';
import { element, iconButton } from '../elements';
import { explainError } from '../explain';
import { toText } from '../saved';
import { request } from '../server';
import type { Translate } from '../strings';

export const KEY_ICONS: Record<Key, string> = {
  back: 'reply',
  left: 'arrow-left',
  up: 'arrow-up',
  down: 'arrow-down',
  right: 'arrow-right',
  select: 'check',
  previous: 'rotate-left',
  next: 'rotate-right',
};

const KEYBOARD: Partial<Record<string, Key>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  Enter: 'select',
  ' ': 'select',
  Escape: 'back',
  Backspace: 'back',
  PageDown: 'next',
  PageUp: 'previous',
  '+': 'next',
  '-': 'previous',
};

/** A mouse reports a notch as one event of at least this many pixels; a touchpad's small ones add up to it. */
const NOTCH_PIXELS = 40;
/** A key that is held on a slow line must not go on acting for long after its release. */
const MOST_WAITING = 16;

export class KeyButtons {
  readonly element = element('div', 'lcd-keypad');
  private readonly keys = element('div', 'lcd-keys').attr('role', 'group');
  private readonly pages = element('select', 'lcd-pages');
  private readonly problem = element('div', 'lcd-problem').attr('aria-live', 'polite');
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private turned = 0;
  private isEnabled = false;
  private listed = '';

  /** `glass` takes the keyboard and the wheel too. */
  constructor(
    private readonly id: string,
    private readonly glass: JQuery,
    private readonly t: Translate,
  ) {
    for (const [key, icon] of Object.entries(KEY_ICONS) as [Key, string][]) {
      this.keys.append(
        iconButton(icon, t(`sidebar.key.${key}`), () => this.send('key', { key })).attr('data-key', key),
      );
    }
    this.keys.attr('aria-label', t('sidebar.keys'));
    this.pages.on('change', () => this.send('page', { page: toText(this.pages.val()) }));
    const page = element('label', '', t('field.page')).append(this.pages);
    this.element.append(this.keys, page, this.problem);
    for (const target of glass.add(this.keys)) {
      target.addEventListener('keydown', (event) => this.type(event));
      target.addEventListener('wheel', (event) => this.turn(event), { passive: false });
    }
  }

  show({ page = '', pages }: DisplayReport, isAway: boolean): void {
    const isPermitted = RED.user.hasPermission('lcd-display.write');
    this.isEnabled = isPermitted && !isAway;
    this.element.find('button, select').prop('disabled', !this.isEnabled);
    const title = this.t(isPermitted ? 'sidebar.keysTip' : 'request.readOnly');
    this.glass.attr({ tabindex: this.isEnabled ? 0 : null, title });
    // Only on a change: it would move the choice in an open list.
    if (JSON.stringify([page, pages]) === this.listed) return;
    this.listed = JSON.stringify([page, pages]);
    this.pages.empty().append(pages.map((name) => element('option', '', name).val(name)));
    this.pages.val(page);
  }

  private type(event: KeyboardEvent): void {
    const key = KEYBOARD[event.key];
    if (!key || !this.isEnabled || event.ctrlKey || event.metaKey || event.altKey) return;
    // Node-RED would move or delete the selected nodes.
    event.stopPropagation();
    if (key === 'select' && event.target instanceof HTMLButtonElement) return;
    event.preventDefault();
    if (!event.repeat || (key !== 'select' && key !== 'back')) this.send('key', { key });
  }

  /** Over the glass only once that has the focus, so that scrolling past a display changes nothing on it. */
  private turn(event: WheelEvent): void {
    const isMeant = event.currentTarget === this.keys[0] || this.glass.is(':focus');
    if (!this.isEnabled || !isMeant || event.ctrlKey) return;
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : NOTCH_PIXELS * event.deltaY;
    this.turned = pixels + (pixels * this.turned < 0 ? 0 : this.turned);
    if (Math.abs(this.turned) < NOTCH_PIXELS) return;
    this.send('key', { key: this.turned > 0 ? 'next' : 'previous' });
    this.turned = 0;
  }

  /** One at a time, so that they arrive in order. */
  private send(route: 'key' | 'page', body: object): void {
    if (this.waiting >= MOST_WAITING) return;
    this.waiting++;
    this.last = this.last
      .then(() => request(route, { id: this.id, ...body }))
      .then(() => '', explainError)
      .then((reason) => {
        this.waiting--;
        this.problem.text(reason);
      });
  }
}
