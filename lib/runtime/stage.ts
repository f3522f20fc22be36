// A scene in real time: it takes actions and keys, does what falls due, and renders frames.
import type { Action, ActionContext, Change, Effect, Input } from '../actions/action';
import type { Frame } from '../panel/frame';
import type { Panel } from '../panel/panel';
import { render } from '../render/frame';
import { type Mark, NOBODY, type Owner } from '../scene/mark';
import { advanceScene, evictOwner, findNextChange, removeOwners, type Scene, takeMark } from '../scene/scene';
import { readSettings, type Schema } from '../settings/schema';
import type { Source } from '../settings/source';
import { SlotTable } from '../text/slots';
import { now, timerUntil } from './wake-signal';

export interface ActionRequest extends Input {
  /** From `Stage.begin`, when the message came. */
  mark: Mark;
  /** A node's own settings, or a caller's. */
  own: Source;
  /** Fills in the settings that are blank. */
  message?: Source;
}

export interface Outcome extends Effect {
  /** False where it drew on a hidden page, or nothing at all. */
  isSeen: boolean;
}

interface Observer {
  /** `isSeen` says whether the change may show on the glass. */
  onChange(isSeen: boolean): void;
  onBug(error: unknown): void;
}

export const UNSEEN: Outcome = { isSeen: false };

export class Stage {
  private readonly slots: SlotTable;
  /** The order of each owner's last eviction, while its messages may still be on their way. */
  private readonly evictions = new Map<Owner, number>();
  private tick?: { at: number; timer: NodeJS.Timeout };
  /** When the last frame goes out of date by itself. */
  private frameUntil = Infinity;
  /** What is shown once it has ended. */
  private parting?: Scene;
  private held?: Promise<void>;

  constructor(
    readonly scene: Scene,
    readonly panel: Panel,
    private readonly isSimulated: boolean,
    private readonly observer: Observer,
  ) {
    this.slots = new SlotTable(panel.glyphs.slots);
    this.schedule();
  }

  /** Whether actions have to wait. */
  get isHeld(): boolean {
    return this.held !== undefined;
  }

  /** Gives a message its place in the order of drawing. */
  begin(owner: Owner): Mark {
    return takeMark(this.scene, owner);
  }

  /** Messages wait, in order, for what changes how the panel draws: its font file. */
  holdUntil(ready: Promise<void> | undefined): void {
    const held = ready?.then(() => {
      if (this.held === held) this.held = undefined;
      if (!this.parting) this.observer.onChange(true);
    });
    this.held = held;
  }

  /** Bad input throws, or rejects where only decoding shows it. */
  perform<Declared extends Schema>(action: Action<Declared>, request: ActionRequest): Outcome | Promise<Outcome> {
    const { mark, own, message } = request;
    if (this.parting) return UNSEEN;
    if (this.held && !action.isImmediate) return this.held.then(() => this.perform(action, request));
    this.advance();
    const settings = readSettings(action.schema, { own, message, panel: this.panel });
    const change = action.prepare(this.createContext(mark), settings, request);
    if (!(change instanceof Promise)) return this.commit(mark, change);
    return change.then((late) => {
      this.advance();
      return late ? this.commit(mark, late) : UNSEEN;
    });
  }

  /** For a change that has no settings to read. */
  apply(change: (context: ActionContext) => Effect, owner: Owner = NOBODY): Outcome {
    this.advance();
    const mark = this.begin(owner);
    return this.commit(mark, () => change(this.createContext(mark)));
  }

  /** Removes what `owner` drew or started, and drops its messages that are still being decoded. */
  evict(owner: Owner): void {
    this.apply(({ scene }) => {
      evictOwner(scene, owner);
      return {};
    });
    this.evictions.set(owner, this.scene.order);
  }

  /** Evicts nodes that will not come back. */
  remove(owners: readonly Owner[]): void {
    this.apply(({ scene, panel }) => {
      removeOwners(scene, panel.grid, owners);
      return {};
    });
    for (const owner of owners) this.evictions.set(owner, this.scene.order);
  }

  render(): Frame {
    this.advance();
    const { frame, until } = render(this.parting ?? this.scene, this.panel, this.slots);
    this.frameUntil = until;
    this.schedule();
    return frame;
  }

  /** Takes no more changes, and shows from now on what `part` makes of the scene. */
  end(part: (context: ActionContext) => Scene): void {
    this.advance();
    this.parting = part(this.createContext(this.begin(NOBODY)));
    clearTimeout(this.tick?.timer);
    this.observer.onChange(true);
  }

  private createContext(mark: Mark): ActionContext {
    return { scene: this.scene, panel: this.panel, mark, isSimulated: this.isSimulated };
  }

  private commit({ owner, order }: Mark, change: Change): Outcome {
    if (this.parting || order <= (this.evictions.get(owner) ?? 0)) return UNSEEN;
    const { scene } = this;
    const effect = change();
    const hasComeUp = advanceScene(scene, this.panel.grid, scene.now);
    const isSeen = hasComeUp || !effect.page || effect.page === scene.front;
    this.schedule();
    this.observer.onChange(isSeen);
    return { ...effect, isSeen };
  }

  private advance(): void {
    if (this.parting) return;
    const hasChanged = advanceScene(this.scene, this.panel.grid, now(), Date.now());
    if (!hasChanged && this.scene.now < this.frameUntil) return;
    this.frameUntil = Infinity;
    this.observer.onChange(true);
  }

  /** One timer, for whatever comes first: a scroll step, a time-out, a blink. */
  private schedule(): void {
    const at = Math.min(findNextChange(this.scene), this.frameUntil);
    if (this.parting || at >= (this.tick?.at ?? Infinity)) return;
    clearTimeout(this.tick?.timer);
    const timer = timerUntil(at, () => {
      this.tick = undefined;
      try {
        this.advance();
        this.schedule();
      } catch (error) {
        this.observer.onBug(error);
      }
    });
    this.tick = { at, timer };
  }
}
