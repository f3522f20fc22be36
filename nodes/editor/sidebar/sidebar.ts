// The sidebar tab that shows every deployed display.
import type { DisplayReport } from '../../../lib/preview/report';
import { element, warning } from '../elements';
import { translateNodeStatus } from '../explain';
import { watchDisplays } from '../glass/reports';
import { findConfigNode } from '../saved';
import { createTranslator } from '../strings';
import { Card } from './card';
import { introduceTab } from './introduction';

const TAB = 'lcd';
const ACTION = 'lcd:show-lcd-tab';
/** They change which displays the open flow uses. */
const ORDER_EVENTS = ['flows:loaded', 'workspace:change', 'deploy'];
const t = createTranslator('lcd-display');

let undo: (() => void)[] = [];

function isInOpenFlow({ id, flow = '' }: DisplayReport): boolean {
  const open = RED.workspaces.active();
  const users = findConfigNode(id)?.users ?? [];
  return flow === open || [RED.nodes.node(flow), ...users].some((node) => node?.z === open);
}

class CardList {
  readonly element = element('div', 'lcd-sidebar');
  private readonly away = warning(t('sidebar.away')).attr('role', 'status');
  private readonly empty = element('p', 'lcd-empty', t('sidebar.empty'));
  private readonly list = element('div');
  private cards = new Map<string, Card>();
  private reports: DisplayReport[] = [];
  private order = '';

  constructor() {
    this.element.append(this.away.prop('hidden', true), this.empty, this.list);
  }

  show(reports: DisplayReport[], isAway: boolean): void {
    this.reports = reports;
    this.cards = new Map(reports.map(({ id }) => [id, this.cards.get(id) ?? new Card(id, t)]));
    for (const report of reports) this.cards.get(report.id)?.show(report, isAway);
    this.element.toggleClass('lcd-away', isAway);
    this.away.prop('hidden', !isAway);
    this.empty.prop('hidden', isAway || reports.length > 0);
    this.arrange();
  }

  readonly arrange = (): void => {
    const ids = this.reports.toSorted((a, b) => Number(isInOpenFlow(b)) - Number(isInOpenFlow(a))).map(({ id }) => id);
    // Only on a change: moving a card would take its focus away, and close its open lists.
    if (ids.join() === this.order) return;
    this.order = ids.join();
    this.list.children().detach();
    this.list.append(ids.flatMap((id) => this.cards.get(id)?.element ?? []));
  };

  /** Another user may press other keys. */
  readonly redraw = (): void => this.cards.forEach((card) => card.draw());
}

function listen(event: string, listener: () => void): () => void {
  RED.events.on(event, listener);
  return () => RED.events.off(event, listener);
}

export function addSidebar(): void {
  const cards = new CardList();
  const show = (): void => RED.sidebar.show(TAB);
  const [label, name, content] = [t('sidebar.label'), t('sidebar.name'), cards.element];
  RED.actions.add(ACTION, show, { label: t('sidebar.action') });
  const traits = { iconClass: 'fa fa-tv', action: ACTION, pinned: true, enableOnEdit: true };
  RED.sidebar.addTab({ id: TAB, label, name, content, ...traits });
  RED.comms.subscribe('status/#', translateNodeStatus);
  undo = [
    watchDisplays((reports, isAway) => cards.show(reports, isAway)),
    introduceTab(show, () => content.is(':visible')),
    ...ORDER_EVENTS.map((event) => listen(event, cards.arrange)),
    listen('login', cards.redraw),
  ];
}

export function removeSidebar(): void {
  for (const step of undo) step();
  RED.comms.unsubscribe('status/#', translateNodeStatus);
  RED.actions.remove(ACTION);
  RED.sidebar.removeTab(TAB);
}
