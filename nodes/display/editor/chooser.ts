// "Which one do you have?": the best sellers as pictures, and a search for the rest. A choice also makes the wiring.
import { DRIVERS } from '../../../lib/drivers/modules';
import { type Product, PRODUCTS } from '../../../lib/drivers/products';
import { isBlank } from '../../../lib/settings/errors';
import { readWord } from '../../../lib/settings/values';
import { button, element } from '../../editor/elements';
import type { OpenForm, Part } from '../../editor/form/model';
import { sampleGlass } from '../../editor/glass/samples';
import { drawThumbnail } from '../../editor/glass/view';
import { findDevice, findPanel } from '../../editor/saved';
import { findInlineWiring } from './inline-wiring';
import { type Model, searchModels } from './search';

const MOST_RESULTS = 8;
const DRIVER_BLANKS = Object.fromEntries(
  DRIVERS.flatMap(({ settings }) => Object.keys(settings)).map((name) => [name, '']),
);

/** What was set for one controller means nothing to another; for the same one, it and its wiring stay. */
function choose(form: OpenForm, { profile, size }: Model): void {
  const wiring = findInlineWiring(form);
  const isSameController = form.context().profile?.driver === profile.driver;
  form.set({ ...(isSameController ? {} : DRIVER_BLANKS), profile: profile.id, size });
  const device = findDevice({ profile: profile.id, size });
  if (device && !(isSameController && isWired(form))) wiring.suggest(device);
}

function createTile(form: OpenForm, product: Product): JQuery {
  const { id, profile, size } = product;
  const panel = findPanel({ profile: profile.id, size });
  const picture = element('span').append(panel ? drawThumbnail(sampleGlass(panel), profile.look) : []);
  return button(form.context().t(`product.${id}`), () => choose(form, product))
    .attr('data-product', id)
    .prepend(picture);
}

const isWired = (form: OpenForm): boolean =>
  !['', 'simulated'].includes(readWord(findInlineWiring(form).values?.kind) ?? '');

function createTiles(form: OpenForm): JQuery {
  const tiles = PRODUCTS.map((product) => ({ ...product, view: createTile(form, product) }));
  form.onChange(({ values }) => {
    // A new display has the default profile without anybody having chosen it.
    const chosen = isWired(form) ? findDevice(values) : undefined;
    for (const { profile, size, view } of tiles)
      view.attr('aria-pressed', String(chosen?.profile === profile && chosen.size === size));
  });
  return element('div', 'lcd-products').append(tiles.map(({ view }) => view));
}

function createSearch(form: OpenForm): { box: JQuery; results: JQuery } {
  const { t } = form.context();
  const box = $('<input type="text" id="lcd-search" autocomplete="off" spellcheck="false">');
  const results = element('div', 'lcd-results').attr('aria-live', 'polite');
  const pick = (model: Model): void => {
    box.val('').trigger('focus');
    results.empty();
    choose(form, model);
  };
  box.attr({ placeholder: t('chooser.search'), 'aria-label': t('chooser.search') });
  box.on('input', () => {
    const query = String(box.val());
    results.empty();
    if (isBlank(query)) return;
    const matches = searchModels(query, t);
    results.append(matches.slice(0, MOST_RESULTS).map((match) => button(match.label, () => pick(match))));
    if (matches.length === 0) results.append(element('div', 'lcd-hint', t('chooser.nothing')));
    const more = matches.length - MOST_RESULTS;
    if (more > 0) results.append(element('div', 'lcd-hint', t('chooser.more', { more })));
  });
  box.on('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || !['Enter', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    results.find('button').first().trigger('focus');
  });
  return { box, results };
}

export const chooser: Part = {
  kind: 'part',
  mount(form) {
    const { t, values } = form.context();
    // Before the tiles, which ask it for its kind after every change.
    findInlineWiring(form);
    const { box, results } = createSearch(form);
    const other = element('label', 'lcd-search', t('chooser.other')).append(box);
    return element('details', 'lcd-section lcd-chooser')
      .prop('open', isBlank(values.wiring))
      .append(element('summary', '', t('chooser.title')), createTiles(form), other, results);
  },
};
