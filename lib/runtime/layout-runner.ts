// A layout on a running display: it is drawn once, and then fed with messages.
import type { Action, ActionContext, Effect } from '../actions/action';
import { loadImage } from '../image/load';
import { claimBox, drawLayout, isState, keepsSamples, restorePage } from '../layout/draw';
import type { Element } from '../layout/elements';
import { type Address, readAddress } from '../layout/entity';
import { type HeardTopic, type Histories, listHeard, listHistories, noteHeard } from '../layout/heard';
import type { Layout } from '../layout/parse';
import { takeReading } from '../layout/reading';
import { type Bitmap, measure } from '../panel/bitmap';
import { viewElement } from '../render/elements/element';
import type { Binding, Feed, Reading } from '../scene/feed';
import type { Mark, Owner } from '../scene/mark';
import type { Page } from '../scene/page';
import { InputError } from '../settings/errors';
import { isNoReading, readNumber } from '../settings/values';
import { readJson, readProperty } from '../text/message-data';
import { type Outcome, type Stage, UNSEEN } from './stage';
import { now } from './wake-signal';

interface LayoutMessage {
  topic?: unknown;
  payload?: unknown;
  /** Where Home Assistant's nodes put the entity. */
  data?: unknown;
}

/** What one message holds for one binding. */
interface Update {
  binding: Binding;
  value: unknown;
  picture?: Bitmap;
  problem?: string;
}

const NO_SETTINGS = {};
/** A sensor that keeps sending what its element cannot show must not fill the log. */
const QUIET_MS = 60_000;

function refuse(binding: Binding, error: unknown): Update {
  if (!(error instanceof InputError)) throw error;
  return { binding, value: null, problem: error.message };
}

export class LayoutRunner {
  private readonly warnedAt = new Map<string, number>();
  /** While the layout waits for the display's font. */
  private drawing?: Promise<unknown>;

  /** `warn` is told of a value that an element cannot show. */
  constructor(
    private readonly stage: Stage,
    private readonly owner: Owner,
    private readonly warn: (problem: string) => void,
  ) {}

  draw(layout: Layout, resumes = true): Outcome | Promise<Outcome> {
    const outcome = this.perform(this.stage.begin(this.owner), (context) => () => {
      drawLayout(context, layout, resumes);
      return {};
    });
    if (outcome instanceof Promise) this.drawing = Promise.allSettled([outcome]).then(() => (this.drawing = undefined));
    return outcome;
  }

  feed({ topic, payload, data }: LayoutMessage, mark = this.stage.begin(this.owner)): Outcome | Promise<Outcome> {
    if (this.drawing) return this.drawing.then(() => this.feed({ topic, payload, data }, mark));
    const feed = this.findFeed();
    if (!feed) return UNSEEN;
    const address = readAddress(topic, data, (name) => feed.bindings.has(name));
    const updates = this.readUpdates(feed, address, payload);
    if (updates.length === 0) return UNSEEN;
    return this.perform(mark, (context) => {
      const change = (ready: (Update | undefined)[]) => () => this.applyUpdates(context, address, ready);
      if (!updates.some((update) => update instanceof Promise)) return change(updates as Update[]);
      return Promise.all(updates.map((update) => Promise.resolve(update))).then(change);
    });
  }

  listHeard(): HeardTopic[] {
    const feed = this.findFeed();
    return feed ? listHeard(feed, now()) : [];
  }

  listHistories(): Histories {
    const feed = this.findFeed();
    return feed ? listHistories(feed) : {};
  }

  private findFeed(): Feed | undefined {
    return this.stage.scene.feeds.get(this.owner);
  }

  private perform(mark: Mark, prepare: Action['prepare']): Outcome | Promise<Outcome> {
    return this.stage.perform({ schema: NO_SETTINGS, prepare }, { mark, own: {} });
  }

  private readUpdates(feed: Feed, { topic, naming }: Address, payload: unknown) {
    const bindings = [...(topic ? (feed.bindings.get(topic) ?? []) : []), ...(feed.bindings.get('') ?? [])];
    let data: unknown;
    const updates = bindings.flatMap((binding) => {
      try {
        const value = binding.path.length > 0 ? readProperty((data ??= readJson(payload)), binding.path) : payload;
        if (value === undefined) return [];
        const element = binding.targets[0]?.element;
        return element?.type === 'image' ? this.decodePicture(binding, element, value) : { binding, value };
      } catch (error) {
        const update = refuse(binding, error);
        // A document that cannot be read is not known to have the property, and may be from any topic.
        const isForeign = data === undefined && binding.path.length > 0 && !feed.bindings.get(topic)?.includes(binding);
        return isForeign ? [] : update;
      }
    });
    noteHeard(feed, topic, data ?? payload, naming, now());
    return updates;
  }

  /** Gives undefined for a picture that was dropped in a burst. */
  private decodePicture(
    binding: Binding,
    element: Element<'image'>,
    value: unknown,
  ): Update | Promise<Update | undefined> {
    if (value === null || isNoReading(value)) return { binding, value: null };
    const { fit, dither, invert, threshold, area } = element;
    const [lightDots, place] = [this.stage.panel.dots?.lightDots ?? true, `${this.owner} ${binding.source}`];
    const loaded = loadImage(value, { ...measure(area), fit, dither, invert, threshold, lightDots, place });
    if (!(loaded instanceof Promise)) return { binding, value: null, picture: loaded };
    return loaded.then(
      (picture) => picture && { binding, value: null, picture },
      (error: unknown) => refuse(binding, error),
    );
  }

  private applyUpdates(context: ActionContext, { naming }: Address, updates: (Update | undefined)[]): Effect {
    const { scene, panel, mark } = context;
    const feed = this.findFeed();
    const touched = new Set<Page>();
    for (const { binding, value, picture, problem } of updates.filter((update) => update !== undefined)) {
      const before = feed?.readings.get(binding.source);
      // While a picture was being decoded, a newer one may have come, or another layout.
      const isOutdated = binding.targets.some(({ page, element }) => !feed?.pages.get(page)?.includes(element));
      if (!feed || isOutdated || (before?.order ?? 0) > mark.order) continue;
      const options = { at: scene.now, naming: isState(binding) ? naming : {}, keepsSamples: keepsSamples(binding) };
      const reading = Object.assign(takeReading(before, value, options), { picture, order: mark.order });
      reading.problem ??= problem;
      feed.readings.set(binding.source, reading);
      for (const { page: name, element } of binding.targets) {
        const page = restorePage(context, name, feed.pages.get(name) ?? []);
        if (page.blankedBy <= mark.order) claimBox({ panel, page, mark, now: scene.now }, element);
        touched.add(page);
        this.checkReading(context, element, reading);
      }
    }
    return { page: [...touched].find((page) => page === scene.front) ?? [...touched][0] };
  }

  private checkReading(context: ActionContext, element: Element, reading: Reading): void {
    if (element.type !== 'qr' && readNumber(reading.value) !== undefined) return;
    if (reading.at < (this.warnedAt.get(element.title) ?? -Infinity) + QUIET_MS) return;
    const { problem } = viewElement(context, element, reading, 0);
    if (problem === undefined) return;
    this.warnedAt.set(element.title, reading.at);
    this.warn(`${element.title}: ${problem}`);
  }
}
