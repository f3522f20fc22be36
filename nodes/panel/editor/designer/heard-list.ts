// The values that the deployed panel has heard, to drag onto the glass.
import type { HeardTopic, Histories } from '../../../../lib/layout/heard';
import { element, useArrowKeys } from '../../../editor/elements';
import { request } from '../../../editor/server';
import { createValueDraft, feedDraft, type HeardValue } from './new-elements';
import { offer } from './offer';
import type { Artboard } from './artboard';
import type { Workbench } from './workbench';

const POLL_MS = 1000;
/** The search finds the rest. */
const MOST_SHOWN = 120;

interface Answer {
  deployed: boolean;
  topics: HeardTopic[];
  histories?: Histories;
}

type State = 'waiting' | 'undeployed' | 'listening' | 'forbidden' | 'away';

const toKey = ({ heard, property }: HeardValue): string => JSON.stringify([heard.topic, property]);

export class HeardList {
  private readonly search = $('<input type="search" autocomplete="off" spellcheck="false">');
  private readonly list = element('div', 'lcd-heard-list');
  private readonly note = element('div', 'lcd-hint');
  readonly element = element('section', 'lcd-heard');
  private state: State = RED.user.hasPermission('lcd-panel.read') ? 'waiting' : 'forbidden';
  /** By key, in the list's order. */
  private rows = new Map<string, { button: JQuery; source: HeardValue }>();
  private timer?: number;
  private isClosed = false;

  constructor(
    private readonly bench: Workbench,
    private readonly artboard: Artboard,
    private readonly nodeId: string,
  ) {
    const { t } = bench;
    this.search
      .attr({ placeholder: t('heard.search'), 'aria-label': t('heard.search') })
      .on('input', () => this.draw());
    this.element.append(element('h4', '', t('heard.title')), this.note, this.search, this.list);
    this.draw();
    if (this.state === 'waiting') void this.poll();
  }

  close(): void {
    this.isClosed = true;
    window.clearTimeout(this.timer);
  }

  private async poll(): Promise<void> {
    try {
      const route = `panel/${encodeURIComponent(this.nodeId)}/topics`;
      const { deployed, topics, histories } = await request<Answer>(route);
      this.state = deployed ? 'listening' : 'undeployed';
      this.bench.heard = topics;
      this.bench.histories = histories;
    } catch {
      this.state = 'away';
      this.bench.heard = [];
      this.bench.histories = undefined;
    }
    if (this.isClosed) return;
    this.draw();
    this.artboard.draw();
    this.timer = window.setTimeout(() => void this.poll(), POLL_MS);
  }

  private draw(): void {
    const { t, heard: topics } = this.bench;
    const all = topics.flatMap((heard) => heard.properties.map((each) => ({ heard, ...each })));
    const words = String(this.search.val()).toLowerCase().split(/\s+/);
    const found = all.filter(({ heard, property }) => {
      const text = `${heard.topic} ${heard.label ?? ''} ${property}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });
    const shown = found.slice(0, MOST_SHOWN);
    if (shown.map(toKey).join() !== [...this.rows.keys()].join()) this.rebuild(shown);
    for (const source of shown) {
      const row = this.rows.get(toKey(source));
      if (row) Object.assign(row, { source }).button.children('b').text(String(source.value));
    }
    const advice = found.length === 0 ? 'noMatch' : found.length > shown.length ? 'more' : 'drag';
    this.note.text(t(`heard.${all.length > 0 ? advice : this.state}`, { shown: shown.length, found: found.length }));
    this.search.prop('hidden', all.length === 0);
  }

  private rebuild(sources: HeardValue[]): void {
    const focused = [...this.rows].find(([, { button }]) => button.is(':focus'))?.[0];
    this.rows = new Map(sources.map((source) => [toKey(source), this.createRow(source)]));
    const groups = new Map<HeardTopic, JQuery>();
    for (const { button, source } of this.rows.values()) {
      const title = source.heard.topic || this.bench.t('heard.noTopic');
      const group = groups.get(source.heard) ?? element('div').attr({ role: 'group', 'aria-label': title });
      groups.set(source.heard, group.append(button));
    }
    const lines = [...groups].map(([, group]) => {
      const title = group.attr('aria-label');
      return element('div', 'lcd-topic').append(element('span', '', title).attr('title', title ?? ''), group);
    });
    useArrowKeys(this.list.empty().append(lines), 1);
    this.rows.get(focused ?? '')?.button.trigger('focus');
  }

  private createRow(source: HeardValue): { button: JQuery; source: HeardValue } {
    const { bench, artboard } = this;
    const row = {
      button: element('button', 'lcd-chip').append(element('span', '', source.property), element('b')),
      source,
    };
    offer(row.button, bench, artboard, {
      caption: source.property || source.heard.topic,
      create: () => createValueDraft(row.source, bench.layout.page.elements),
      feed: (target) => feedDraft(target, row.source),
    });
    return row;
  }
}
