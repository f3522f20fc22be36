// What is wrong with the elements of a page, in the user's language.
import { ELEMENTS, isFed, NEEDS_DOTS, PLACE } from '../../../../lib/layout/elements';
import { parseElement } from '../../../../lib/layout/parse';
import type { ElementReport, PagePreview } from '../../../../lib/layout/preview';
import type { Panel } from '../../../../lib/panel/panel';
import { InputError, isBlank } from '../../../../lib/settings/errors';
import type { Schema } from '../../../../lib/settings/schema';
import { explainError } from '../../../editor/explain';
import { declared } from '../../../editor/form/fields';
import { findProblem } from '../../../editor/form/model';
import { attempt, omitVariables, toText } from '../../../editor/saved';
import type { Translate } from '../../../editor/strings';
import type { Draft } from '../drafts';
import { findBox, findVisibleArea, readType, readUnit } from './places';
import type { Workbench } from './workbench';

export interface Finding {
  /** Of the element. */
  index: number;
  text: string;
  /** It is not drawn at all. */
  isError: boolean;
  /** Moving it onto the glass mends this. */
  isMisplaced?: boolean;
}

const LONGEST_CAPTION = 20;

/** Such as "Value: Inside". */
export function nameElement(draft: Draft, t: Translate): string {
  const kind = t(`type.${readType(draft) ?? 'unknown'}`);
  const caption = [draft.label, draft.text, draft.property, draft.topic].map(toText).find((text) => text.trim());
  if (!caption || caption === kind) return kind;
  const letters = Array.from(caption.trim());
  return `${kind}: ${letters.slice(0, LONGEST_CAPTION).join('')}${letters.length > LONGEST_CAPTION ? '…' : ''}`;
}

/** The first setting that is wrong by itself, or else the pair that does not agree. */
function explainSettings(draft: Draft, panel: Panel, t: Translate): string | undefined {
  const type = readType(draft);
  const context = { values: draft, panel, profile: undefined, isConfig: true, t };
  const schema: Schema = { ...PLACE, ...(type && ELEMENTS[type]) };
  for (const [name, setting] of Object.entries(schema)) {
    const problem = findProblem(declared(name, setting), context);
    if (problem) return `${t(`field.${name}`)}: ${problem.text}`;
  }
  if ('max' in schema) return t('problem.max');
  return 'high' in schema ? t('problem.high') : type === 'qr' ? t('problem.qr') : undefined;
}

/** Why this display cannot show it, if so. */
export function findError(draft: Draft, panel: Panel, t: Translate): Omit<Finding, 'index'> | undefined {
  const error = attempt(() => parseElement(omitVariables(draft), panel));
  if (!(error instanceof InputError)) return undefined;
  const type = readType(draft);
  if (!type) return { text: t('finding.unknownType'), isError: true };
  if (NEEDS_DOTS.includes(type) && !panel.dots) return { text: t('finding.needsDots'), isError: true };
  if (findVisibleArea(findBox(draft, panel), panel))
    return { text: explainSettings(draft, panel, t) ?? explainError(error), isError: true };
  const isInDots = readUnit(draft) === 'dots' && !panel.dots;
  return { text: t(isInDots ? 'finding.inDots' : 'finding.offGlass'), isError: true, isMisplaced: true };
}

export function listFindings(drafts: readonly Draft[], preview: PagePreview, bench: Workbench): Finding[] {
  const { panel, t, heard } = bench;
  const { slots } = panel.glyphs;
  const describe = (draft: Draft, report: ElementReport): (Omit<Finding, 'index'> | undefined)[] => {
    const { element, overlaps, isCut, problem, glyphs } = report;
    if (!element) return [findError(draft, panel, t)];
    const others = overlaps.map((other) => nameElement(drafts[other] ?? {}, t)).join(', ');
    const isNumber = element.type === 'value' || element.type === 'big-number';
    const takesAnything = isFed(element) && isBlank(draft.topic) && isBlank(draft.property) && heard.length > 1;
    const warnings = [
      others && `${t('finding.overlap')} ${others}`,
      isCut && t(isNumber ? 'finding.numberCut' : 'finding.cut'),
      takesAnything ? t('finding.noTopic') : problem && t('finding.badValue'),
      glyphs.length > 0 &&
        preview.glyphCount > slots &&
        t('finding.glyphs', { needed: preview.glyphCount, slots, own: glyphs.length }),
    ];
    return [
      element.isClipped ? { text: t('finding.clipped'), isError: false, isMisplaced: true } : undefined,
      ...warnings.map((text) => (text ? { text, isError: false } : undefined)),
    ];
  };
  return preview.reports.flatMap((report, index) =>
    describe(drafts[index] ?? {}, report).flatMap((finding) => (finding ? { ...finding, index } : [])),
  );
}
