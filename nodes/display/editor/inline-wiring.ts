// The wiring's form inside the display's. What it holds is saved as an lcd-wiring, as if that had been opened itself.
import type { Device } from '../../../lib/drivers/driver';
import type { Source } from '../../../lib/settings/source';
import { element } from '../../editor/elements';
import { addCompanion, updateCompanion } from '../../editor/form/companion';
import { Dialog } from '../../editor/form/dialog';
import { listFields, type OpenForm, type Part } from '../../editor/form/model';
import { findConfigNode, isEnv, readScope } from '../../editor/saved';
import { wiring } from '../../wiring/editor';
import { suggestSettings } from '../../wiring/editor/kinds';

const FORM = { ...wiring, items: wiring.items.filter((item) => item.kind !== 'field' || item.name !== 'name') };
const NAMES = listFields(FORM.items).map(({ name }) => name);

const pickSettings = (node: Source): Source => Object.fromEntries(NAMES.map((name) => [name, node[name]]));

class InlineWiring {
  readonly view = element('div', 'lcd-wiring');
  private readonly newId = RED.nodes.id();
  /** `draft` is a copy of the saved node, which stays as it is until the display's dialog is confirmed. */
  private open?: { dialog: Dialog; draft: EditorNode; origin: string };
  private display: Source = {};

  constructor(private readonly form: OpenForm) {
    form.onChange(({ values }) => this.follow(values));
    form.onSave(() => this.save());
    form.onClose(() => this.open?.dialog.close());
  }

  /** Undefined where an environment variable names the wiring. */
  get values(): Source | undefined {
    return this.open?.dialog.context().values;
  }

  suggest(device: Device): void {
    this.open?.dialog.set(suggestSettings(device));
    this.form.set({});
  }

  /** Starts afresh when another wiring is chosen, or this one was changed in its own dialog. */
  private follow(display: Source): void {
    const isSameDisplay = JSON.stringify(display) === JSON.stringify(this.display);
    this.display = display;
    const saved = findConfigNode(display.wiring);
    const draft = {
      ...(saved ? pickSettings(saved) : { kind: 'simulated' }),
      id: saved?.id ?? this.newId,
      type: FORM.type,
    };
    const origin = JSON.stringify(draft);
    if (this.open?.origin === origin && !isEnv(display.wiring)) {
      if (!isSameDisplay) this.open.dialog.refresh();
      return;
    }
    this.open?.dialog.close();
    this.open = undefined;
    this.view.empty();
    if (isEnv(display.wiring)) return;
    const dialog = new Dialog(FORM, draft, element('div').appendTo(this.view), () => this.display);
    this.open = { dialog, draft, origin };
  }

  private save(): void {
    if (!this.open) return;
    const { dialog, draft } = this.open;
    const isEdited = dialog.isEdited();
    dialog.save();
    const [saved, scope] = [findConfigNode(draft.id), readScope()];
    // A display cannot use a wiring that belongs to another flow.
    const follows = saved?.z && saved.users?.every(({ id }) => id === this.form.nodeId);
    if (saved) updateCompanion(saved, { ...pickSettings(draft), ...(follows ? { z: scope } : {}) });
    if (saved || !isEdited) return;
    addCompanion(FORM.type, draft.id, { ...pickSettings(draft), name: '', z: scope });
    this.form.set({ wiring: draft.id });
  }
}

const byForm = new WeakMap<OpenForm, InlineWiring>();

export function findInlineWiring(form: OpenForm): InlineWiring {
  const inline = byForm.get(form) ?? new InlineWiring(form);
  byForm.set(form, inline);
  return inline;
}

export const inlineWiring: Part = { kind: 'part', mount: (form) => findInlineWiring(form).view };
