// The part of Node-RED's editor that this package uses. The published types stop at Node-RED 1.

interface EditorNode {
  id: string;
  type: string;
  /** The flow or subflow that it belongs to. */
  z?: string;
  /** Of a config node: the nodes that use it. */
  users?: EditorNode[];
  _def?: { set?: { module: string } };
  [setting: string]: unknown;
}

type CommsListener = (topic: string, data: unknown) => void;

declare const RED: {
  _(key: string, values?: object): string;
  actions: {
    add(name: string, handler: () => void, options: { label: string }): void;
    remove(name: string): void;
  };
  clipboard: { copyText(text: string, near: JQuery, messageKey: string): boolean };
  notify(html: string, type: 'warning'): void;
  comms: Record<'on' | 'off', (event: 'connect', listener: () => void) => void> & {
    send(topic: string, data: object): void;
    subscribe(topic: string, listener: CommsListener): void;
    unsubscribe(topic: string, listener: CommsListener): void;
  };
  editor: { validateNode(node: EditorNode): void };
  events: Record<'on' | 'off', (event: string, listener: () => void) => void> & {
    emit(event: string, node: EditorNode): void;
  };
  history: { peek(): object | undefined; push(event: object): void };
  nodes: {
    id(): string;
    add(node: EditorNode): void;
    dirty(isDirty?: boolean): boolean;
    getType(type: string): NonNullable<EditorNode['_def']> & { _: unknown };
    node(id: string): EditorNode | null | undefined;
    eachNode(visit: (node: EditorNode) => void): void;
    eachConfig(visit: (node: EditorNode) => void): void;
  };
  sidebar: {
    addTab(tab: {
      id: string;
      label: string;
      name: string;
      iconClass: string;
      content: JQuery;
      action: string;
      pinned: boolean;
      enableOnEdit: boolean;
    }): void;
    removeTab(id: string): void;
    show(id: string): void;
  };
  user: { hasPermission(permission: string): boolean };
  view: { redraw(updatesAll: boolean): void; redrawStatus(node: EditorNode): void };
  workspaces: { active(): string };
  utils: {
    getNodeLabel(node: EditorNode): string;
    validateTypedProperty(value: string, type: string): boolean | string;
  };
};

interface JQuery {
  editableList(options: {
    height: 'auto';
    sortable: boolean;
    /** The lists that an item may be dragged into. */
    connectWith: string;
    removable: boolean;
    scrollOnAdd: boolean;
    addButton: boolean;
    buttons: { label: string; icon: string; click(): void }[];
    addItem(row: JQuery, index: number, data: Record<string, unknown>): void;
    removeItem(): void;
    sortItems(): void;
  }): JQuery;
  editableList(method: 'addItem', data: object): JQuery;
  typedInput(options: { types: (string | { value: string; label: string })[]; typeField: JQuery }): JQuery;
  typedInput(property: 'value'): string;
  typedInput(property: 'value', value: string): JQuery;
}

/** Both are filled in by the build. */
declare const PACKAGE_NAME: string;
declare module '*.css' {
  const text: string;
  export default text;
}
