// "Test pattern" and "Which ROM?": the two buttons that put something on the glass from the form.
import type { Probe } from '../../../lib/actions/probe';
import type { Glass } from '../../../lib/preview/glass';
import { findFontGlyph } from '../../../lib/text/font';
import { findRom, ROM_NAMES, ROM_PROBE_CODES, type RomName } from '../../../lib/text/roms';
import { button, element, needPermission, requestButton } from '../../editor/elements';
import { createIcon } from '../../editor/form/icons';
import type { Context, OpenForm, Part } from '../../editor/form/model';
import { readGlassColor } from '../../editor/glass/colors';
import { glyphGlass } from '../../editor/glass/samples';
import { drawPicture } from '../../editor/glass/view';
import { readScope } from '../../editor/saved';
import { request } from '../../editor/server';
import type { Result } from '../prober';
import { findInlineWiring } from './inline-wiring';

function ask(form: OpenForm, show: Probe): Promise<Result> {
  const wiring = findInlineWiring(form).values;
  // Only the runtime knows a wiring that a variable names, so there the deployed settings are used.
  const settings = wiring && { display: form.context().values, wiring, flow: readScope() };
  return request('probe', { id: form.nodeId, show, ...settings });
}

function advise({ simulated }: Result, { panel, profile, t }: Context): string {
  if (simulated) return t('probe.simulated');
  const remedy = profile?.driver.settings.contrast ? 'contrast' : 'screw';
  return `${t('probe.patternShown')} ${t(`probe.advice.${panel?.glass === 'lcd' ? remedy : 'wires'}`)}`;
}

function romGlass(name: RomName): Glass {
  return glyphGlass(ROM_PROBE_CODES.map((code) => findFontGlyph(findRom(name).findChar(code) ?? ' ')));
}

const listRoms = ({ profile }: Context): RomName[] =>
  ROM_NAMES.filter((name) => profile?.driver.settings.rom?.options?.includes(name) ?? true);

export const probe: Part = {
  kind: 'part',
  mount(form) {
    const { t } = form.context();
    const color = readGlassColor(form.nodeId);
    const output = element('div').attr('aria-live', 'polite');
    const hint = (text: string): JQuery => element('div', 'lcd-hint', text);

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
      return [drawPicture(answer.glass, color), hint(advise(answer, form.context()))];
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
      const { simulated } = await ask(form, 'rom');
      return [
        hint(t(simulated ? 'probe.simulated' : 'probe.romShown')),
        element('div', 'lcd-roms').append(listRoms(form.context()).map(romButton)),
      ];
    });
    form.onChange(({ profile, panel }) =>
      whichRom.prop('hidden', panel?.dots !== undefined || (profile && !profile.driver.settings.rom) === true),
    );

    let model = '';
    form.onChange(({ values }) => {
      const before = model;
      model = JSON.stringify([values.profile, values.size]);
      if (model !== before) output.empty();
    });

    const buttons = [pattern, whichRom].map((control) => needPermission(control, 'lcd-display.write', t));
    return element('div', 'form-row lcd-row lcd-trial').append(
      element('span', '', t('probe.title')).prepend(createIcon('probe')),
      element('div', 'lcd-probe').append(element('div', 'lcd-inline').append(buttons), output),
    );
  },
};
