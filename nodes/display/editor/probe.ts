// "Test pattern" and "Which ROM?": the two buttons that put something on the glass from the form.
import type { Glass } from '../../../lib/preview/glass';
import { findFontGlyph } from '../../../lib/text/font';
import { findRom, ROM_NAMES, ROM_PROBE_CODES, type RomName } from '../../../lib/text/roms';
import { button, element, requestButton } from '../../editor/elements';
import { listFields, type OpenForm, type Part } from '../../editor/form/model';
import { readGlassColor } from '../../editor/glass/colors';
import { glyphGlass } from '../../editor/glass/samples';
import { drawPicture } from '../../editor/glass/view';
import { findConfigNode } from '../../editor/saved';
import { request } from '../../editor/server';
import { wiring as wiringForm } from '../../wiring/editor';

interface Answer {
  deployed: boolean;
  glass: Glass;
}

function ask(form: OpenForm, show: 'pattern' | 'rom' | 'nothing'): Promise<Answer> {
  const display = form.context().values;
  const node = findConfigNode(display.wiring);
  const wiring = node ? Object.fromEntries(listFields(wiringForm.items).map(({ name }) => [name, node[name]])) : {};
  return request('probe', { id: form.nodeId, show, display, wiring });
}

function romGlass(name: RomName): Glass {
  return glyphGlass(ROM_PROBE_CODES.map((code) => findFontGlyph(findRom(name).findChar(code) ?? ' ')));
}

export const probe: Part = {
  kind: 'part',
  mount(form) {
    const { t } = form.context();
    const color = readGlassColor(form.nodeId);
    const output = element('div').attr('aria-live', 'polite');
    const hint = (key: string, { deployed }: Answer): JQuery =>
      element('div', 'lcd-hint', [t(key), ...(deployed ? [t('probe.deployed')] : [])].join(' '));

    let showsCodes = false;
    const giveBack = (): void => {
      // A failure needs no message: the runtime gives the screen back by itself after a minute.
      if (showsCodes) ask(form, 'nothing').catch(() => undefined);
      showsCodes = false;
    };
    form.onClose(giveBack);

    const pattern = requestButton(t, t('probe.pattern'), output, async () => {
      showsCodes = false;
      const answer = await ask(form, 'pattern');
      return [drawPicture(answer.glass, color), hint('probe.patternShown', answer)];
    });

    const romButton = (name: RomName): JQuery => {
      const pick = button(t(name === 'ascii' ? 'probe.none' : `option.rom.${name}`), () => {
        giveBack();
        form.set({ rom: name });
        output.empty();
        whichRom.trigger('focus');
      }).attr('data-rom', name);
      return name === 'ascii' ? pick : pick.prepend(drawPicture(romGlass(name), color));
    };
    const whichRom = requestButton(t, t('probe.rom'), output, async () => {
      showsCodes = true;
      const answer = await ask(form, 'rom');
      return [hint('probe.romShown', answer), element('div', 'lcd-roms').append(ROM_NAMES.map(romButton))];
    });
    form.onChange(({ panel }) => whichRom.prop('hidden', panel?.dots !== undefined));

    return element('div', 'lcd-indented lcd-probe').append(
      element('div', 'lcd-inline').append(pattern, whichRom),
      output,
    );
  },
};
