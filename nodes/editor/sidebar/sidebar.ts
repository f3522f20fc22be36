// The sidebar tab that shows every deployed display.
import type { DisplayReport } from '../../../lib/preview/glass';
import { element } from '../elements';
import { watchDisplays } from '../glass/reports';
import { listConfigNodes } from '../saved';
import { createTranslator } from '../strings';
import { Card } from './card';

const TAB = 'lcd';
const INTRODUCED = 'lcd-sidebar-introduced';
const t = createTranslator('lcd-display');

let stopWatching: (() => void) | undefined;

function cardList(list: JQuery): (reports: DisplayReport[]) => void {
  let cards = new Map<string, Card>();
  return (reports) => {
    const before = cards;
    cards = new Map(reports.map((report) => [report.id, before.get(report.id) ?? new Card(report, t)]));
    // Only when the list changes: moving a card would close its open list of colours.
    if ([...cards.keys()].join() !== [...before.keys()].join()) {
      list.children().detach();
      list.append([...cards.values()].map((card) => card.element));
    }
    for (const report of reports) cards.get(report.id)?.show(report);
  };
}

/** Once in each browser: a newcomer would not know that the tab is there. */
function showFirstDisplay(): void {
  if (localStorage.getItem(INTRODUCED) || listConfigNodes('lcd-display').length === 0) return;
  localStorage.setItem(INTRODUCED, 'true');
  RED.sidebar.show(TAB);
}

export function addSidebar(): void {
  const list = element('div');
  const empty = element('p', 'lcd-empty', t('sidebar.empty'));
  const content = element('div', 'lcd-sidebar').append(empty, list);
  const label = t('sidebar.label');
  RED.sidebar.addTab({ id: TAB, label, name: t('sidebar.name'), iconClass: 'fa fa-tv', content, enableOnEdit: true });

  const showCards = cardList(list);
  stopWatching = watchDisplays((reports) => {
    showCards(reports);
    empty.prop('hidden', reports.length > 0);
  });
  RED.events.on('deploy', showFirstDisplay);
}

export function removeSidebar(): void {
  stopWatching?.();
  RED.events.off('deploy', showFirstDisplay);
  RED.sidebar.removeTab(TAB);
}
