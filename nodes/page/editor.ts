import { page as action } from '../../lib/actions/page';
import { button, element } from '../editor/elements';
import * as flow from '../editor/flow-fields';
import { fromSchema, list, mayBe, onlyIf, section, wordIn } from '../editor/form/fields';
import type { Context, Part } from '../editor/form/model';
import { listDrawnPages, readPageName } from '../editor/pages';
import { isEnv, orUndefined, toText } from '../editor/saved';
import * as text from '../editor/text-fields';

const field = fromSchema(action.schema);

const namesPage = mayBe('action', '', 'show', 'remove');
const turnsPages = mayBe('action', '', 'next', 'previous', 'rotate');
const raisesAlert = mayBe('action', '', 'alert', 'alert-while');

const readTurning = ({ values }: Context): string[] =>
  isEnv(values.pages) ? [] : (orUndefined(() => action.schema.pages.parse('pages', values.pages)) ?? []);

/** Adds a page to `pages` with a click. */
const pageButtons: Part = {
  kind: 'part',
  mount(form) {
    const view = element('div', 'lcd-indented lcd-page-names');
    let listed: string | undefined;
    const add = (name: string): void => form.set({ pages: [...readTurning(form.context()), name].join(', ') });
    form.onChange((context) => {
      const names = listDrawnPages(context).filter((name) => !readTurning(context).includes(name));
      // A button that is made anew between the press and the release of the mouse would lose its click.
      if (names.join() === listed) return;
      listed = names.join();
      view.empty().append(names.map((name) => button(`+ ${name}`, () => add(name)).addClass('red-ui-button-small')));
    });
    return view;
  },
};

function listUndrawn(context: Context): string[] {
  const { display, page } = context.values;
  const isShown = flow.isFilled(context, 'page') && !isEnv(page) && mayBe('action', '', 'show')(context);
  const named = [...(isShown ? [readPageName(page)] : []), ...(turnsPages(context) ? readTurning(context) : [])];
  const drawn = listDrawnPages(context);
  return display ? [...new Set(named)].filter((name) => !drawn.includes(name)) : [];
}

/** Only a warning, since a message may name the page that a node draws on. */
const undrawnWarning: Part = {
  kind: 'part',
  when: (context) => listUndrawn(context).length > 0,
  mount(form) {
    const view = element('div', 'lcd-warning lcd-indented').attr('role', 'status');
    form.onChange((context) => view.text(context.t('undrawn', { pages: listUndrawn(context).join(', ') })));
    return view;
  },
};

function label(context: Context): string {
  const { t, values } = context;
  const verb = wordIn(context, 'action') || 'show';
  if (flow.isFilled(context, 'page') && ['show', 'remove'].includes(verb)) {
    return t(`${verb}Page`, { page: toText(values.page) });
  }
  const isNamed = flow.isFilled(context, 'alertId') && /^(alert|dismiss)/.test(verb);
  return flow.labelBy(context, 'action') + (isNamed ? `: ${toText(values.alertId)}` : '');
}

export const page = flow.flowForm(
  'lcd-page',
  [
    field('action'),
    ...onlyIf(namesPage, flow.page),
    ...onlyIf(turnsPages, list('pages', { check: field('pages').check }), pageButtons),
    undrawnWarning,
    ...onlyIf(mayBe('action', '', 'rotate', 'alert'), field('seconds')),
    ...onlyIf(
      mayBe('action', 'alert', 'alert-while'),
      text.asTemplate(field('alertText'), action.schema.alertText),
      field('priority'),
      field('acknowledge'),
    ),
    ...onlyIf(mayBe('action', 'alert', 'alert-while', 'dismiss'), field('alertId')),
    ...onlyIf(raisesAlert, section('alert', text.cells, ...text.layout, ...text.dots, text.mode, ...text.values)),
    ...flow.messageSection(),
  ],
  label,
);
