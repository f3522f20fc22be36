// One open edit dialog: from the saved node to the controls, and back.
import { isBlank } from '../../../lib/settings/errors';
import type { Source } from '../../../lib/settings/source';
import { isEnv, toText } from '../saved';
import { type Control, createControl } from './controls';
import { layOut } from './layout';
import {
  type ChangeListener,
  type Context,
  createContext,
  type Field,
  listFields,
  type NodeForm,
  type OpenForm,
} from './model';

export const toInputId = ({ isConfig }: NodeForm, name: string): string =>
  `node-${isConfig ? 'config-' : ''}input-${name}`;

export class Dialog implements OpenForm {
  readonly nodeId: string;
  private readonly controls = new Map<Field, Control>();
  private readonly changeListeners: ChangeListener[] = [];
  private readonly saveListeners: (() => void)[] = [];
  private readonly closeListeners: (() => void)[] = [];
  private readonly opened: Record<string, string>;

  /** `readDisplay` is for a form inside a display's. */
  constructor(
    private readonly form: NodeForm,
    private readonly node: EditorNode,
    root: JQuery,
    private readonly readDisplay?: () => Source,
  ) {
    this.nodeId = node.id;
    for (const field of listFields(form.items)) this.controlFor(field);
    root.append(layOut(form.items, this, (field) => this.controlFor(field)));
    for (const control of this.controls.values()) control.start?.();
    this.opened = this.texts();
    this.refresh();
    root.on('input change keyup', () => this.refresh('user'));
  }

  context(): Context {
    return createContext(this.form, this.texts(), { nodeId: this.nodeId, display: this.readDisplay?.() });
  }

  set(values: Readonly<Record<string, string | number>>): void {
    for (const [{ name }, control] of this.controls) if (name in values) control.set(String(values[name]));
    this.refresh();
  }

  onChange(listener: ChangeListener): void {
    this.changeListeners.push(listener);
  }

  onSave(listener: () => void): void {
    this.saveListeners.push(listener);
  }

  onClose(listener: () => void): void {
    this.closeListeners.push(listener);
  }

  isEdited(): boolean {
    return Object.entries(this.texts()).some(([name, text]) => text !== this.opened[name]);
  }

  /** Text that the user left alone stays exactly as it was saved, be it a number, an array or several lines. */
  save(): void {
    for (const listener of this.saveListeners) listener();
    const context = this.context();
    const isEdited = ({ name }: Field): boolean => context.values[name] !== this.opened[name];
    const isAnyEdited = this.isEdited();
    for (const [field, control] of this.controls) {
      if (field.control === 'config') continue;
      // Node-RED would now copy the input itself, comparing loosely: a saved 0 could never be made blank.
      control.input.removeAttr('id');
      const mayShowDefault = field.control === 'select' || isBlank(this.node[field.name]);
      if (!(isEdited(field) || (isAnyEdited && mayShowDefault))) continue;
      const text = control.get();
      this.node[field.name] = field.store?.(text, context, this.node[field.name]) ?? control.toSaved?.(text) ?? text;
    }
  }

  close(): void {
    for (const listener of this.closeListeners) listener();
  }

  private controlFor(field: Field): Control {
    const known = this.controls.get(field);
    if (known) return known;
    const id = toInputId(this.form, field.name);
    const context = createContext(this.form, this.node, { nodeId: this.nodeId, display: this.readDisplay?.() });
    const control = createControl(field, id, context);
    const saved = this.node[field.name];
    control.input.attr('id', id);
    control.set((isEnv(saved) ? undefined : field.show?.(saved, context)) ?? toText(saved));
    this.controls.set(field, control);
    return control;
  }

  private texts(): Record<string, string> {
    return Object.fromEntries([...this.controls].map(([{ name }, control]) => [name, control.get()]));
  }

  refresh(cause?: 'user'): void {
    let context = this.context();
    for (const control of this.controls.values()) {
      const before = control.get();
      control.refresh?.(context);
      // A select whose options change may change its value too.
      if (control.get() !== before) context = this.context();
    }
    for (const listener of this.changeListeners) listener(context, cause);
  }
}
