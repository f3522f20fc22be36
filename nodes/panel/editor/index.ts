import { LAYOUT, parseLayout } from '../../../lib/layout/parse';
import { clamp } from '../../../lib/panel/arithmetic';
import { InputError } from '../../../lib/settings/errors';
import { explainError } from '../../editor/explain';
import { element } from '../../editor/elements';
import { flowForm } from '../../editor/flow-fields';
import { declared, text } from '../../editor/form/fields';
import type { Field, Part } from '../../editor/form/model';
import { attempt, omitVariables, parseJson } from '../../editor/saved';
import type * as Designer from './designer/main';
import { readDrafts } from './drafts';
import style from './form.css';

$('<style>').text(style).appendTo(document.head);

/** In pixels. */
const WIDTH = { least: 500, most: 1280, trayMargins: 56 };

const pages: Field = text('pages', {
  control: 'hidden',
  check(saved, { panel, t }) {
    const drafts = readDrafts(saved);
    if (!drafts) return { text: t('json.notLayout') };
    if (!panel) return undefined;
    const known = drafts.map((page) => ({ ...omitVariables(page), elements: page.elements.map(omitVariables) }));
    const result = attempt(() => parseLayout({ pages: known }, panel));
    return result instanceof InputError || result.problems.length > 0 ? { text: t('problem.pages') } : undefined;
  },
  store: (json) => (json === '' ? [] : parseJson(json)),
});

let loading: Promise<typeof Designer> | undefined;

/** It is a bundle of its own, so that the editor starts without it. */
function loadDesigner(): Promise<typeof Designer> {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = `resources/${PACKAGE_NAME}/designer.js`;
    script.onload = () => resolve(Reflect.get(window, 'DotglassLcdDesigner') as typeof Designer);
    script.onerror = () => {
      loading = undefined;
      reject(new Error(script.src));
    };
    document.head.append(script);
  });
  return loading;
}

const designer: Part = {
  kind: 'part',
  mount(form) {
    const { t } = form.context();
    const host = element('div', 'lcd-designer-host').append(element('div', 'lcd-hint', t('request.waiting')));
    // Node-RED makes a tray as wide as its form, and scrolls where that is too wide for the window.
    const room = $('#red-ui-editor-stack').position().left - WIDTH.trayMargins;
    $('#lcd-panel-form').css('min-width', clamp(room, WIDTH.least, WIDTH.most));
    let isOpen = true;
    form.onClose(() => (isOpen = false));
    loadDesigner().then(
      ({ mountDesigner }) => isOpen && mountDesigner(host.empty(), form),
      (error: unknown) => host.children().text(t('request.failed', { reason: explainError(error) })),
    );
    return host;
  },
};

export const panel = flowForm(
  'lcd-panel',
  [declared('rotate', LAYOUT.rotate, { nodeOnly: true }), pages, designer],
  ({ t }) => t('palette'),
);
