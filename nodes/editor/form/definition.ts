// Turns the description of a form into the definition that Node-RED's editor registers.
import { findConfigNode, listConfigNodes, toText } from '../saved';
import { createTranslator } from '../strings';
import { Dialog, toInputId } from './dialog';
import { createContext, type Field, listFields, type NodeForm, findProblem } from './model';

const NODE_COLOR = '#9cc257';

/** By node id: a display's dialog opens on top of a flow node's, and a wiring's on top of that. */
const dialogs = new Map<string, Dialog>();

function closeDialog(this: EditorNode): void {
  dialogs.get(this.id)?.close();
  dialogs.delete(this.id);
}

/** A reason may quote the user. Node-RED shows it as HTML in one tooltip and as text in another, so no escape suits both. */
const disarmTags = (reason: string): string => reason.replaceAll('<', '‹').replaceAll('>', '›');

function defineProperty(form: NodeForm, field: Field): object {
  const reference = field.control === 'config' && { type: field.configType, required: field.required === true };
  if (reference && !field.check) return { value: '', ...reference };
  // Node-RED takes a returned text as the reason only from a validator that declares both parameters.
  function validate(this: EditorNode, value: unknown, options?: object): boolean | string {
    if (reference && value === '_ADD_') return !reference.required;
    const dialog = dialogs.get(this.id);
    const context = dialog?.context() ?? createContext(form, this);
    const problem = findProblem(field, context);
    // Given a validator, Node-RED no longer looks at the config node.
    if (!problem) return !reference || !value || (findConfigNode(value) ?? { valid: false }).valid !== false;
    // An open dialog shows the reason under the field.
    return dialog || !options ? false : disarmTags(`${context.t(`field.${field.name}`)}: ${problem.text}`);
  }
  return { value: field.initial ?? '', ...reference, validate };
}

/** Node-RED makes its list of config nodes before the dialog is built, so those inputs are in the template. */
function fillTemplate(form: NodeForm, fields: Field[]): void {
  const inputs = fields.filter(({ control }) => control === 'config').map(({ name }) => toInputId(form, name));
  const html = inputs.map((id) => `<input type="text" id="${id}">`).join('');
  $(`script[data-template-name="${form.type}"]`).text(`<div class="lcd-form" id="${form.type}-form">${html}</div>`);
}

function flowNodeParts({ type }: NodeForm): object {
  return {
    category: 'lcd',
    color: NODE_COLOR,
    icon: `${type}.svg`,
    inputs: 1,
    outputs: 1,
    paletteLabel: () => createTranslator(type)('palette'),
    labelStyle(this: EditorNode) {
      return this.name ? 'node_label_italic' : '';
    },
    /** Most people have one display, and need not choose it for every node. */
    onadd(this: EditorNode) {
      const [only, second] = listConfigNodes('lcd-display').filter(({ z }) => !z || z === this.z);
      if (only && !second && !this.display) this.display = only.id;
    },
  };
}

export function defineNode(form: NodeForm): object {
  const fields = listFields(form.items);
  const properties = fields.map((field) => [field.name, defineProperty(form, field)] as const);
  // Node-RED 4.1 drops one-letter settings, such as the pin `e`, as it registers a type: they are added just after.
  const defaults = Object.fromEntries(properties.filter(([name]) => name.length > 1));
  fillTemplate(form, fields);
  return {
    ...(form.isConfig ? { category: 'config' } : flowNodeParts(form)),
    defaults,
    label(this: EditorNode) {
      return toText(this.name) || form.label(createContext(form, this));
    },
    onpaletteadd() {
      Object.assign(defaults, Object.fromEntries(properties));
      form.onPaletteAdd?.();
    },
    onpaletteremove: form.onPaletteRemove,
    oneditprepare(this: EditorNode) {
      dialogs.set(this.id, new Dialog(form, this, $(`#${form.type}-form`)));
    },
    oneditsave(this: EditorNode) {
      dialogs.get(this.id)?.save();
      closeDialog.call(this);
    },
    oneditcancel: closeDialog,
    oneditdelete: closeDialog,
  };
}
