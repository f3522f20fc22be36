// The layout as JSON, to copy and to paste. Whatever is a layout takes effect as it is typed.
import { LIMITS } from '../../../../lib/layout/limits';
import { isRecord } from '../../../../lib/settings/source';
import { button, element } from '../../../editor/elements';
import { parseJson, toText } from '../../../editor/saved';
import { type PageDraft, readDrafts } from '../drafts';
import type { Workbench } from './workbench';

/** One element a line. */
function formatPages(pages: readonly PageDraft[]): string {
  const formatPage = ({ elements, ...settings }: PageDraft): string => {
    const lines = elements.map((draft) => `\n    ${JSON.stringify(draft)}`).join(',');
    return `  ${JSON.stringify({ ...settings, elements: [] }).slice(0, -2)}${lines}\n  ]}`;
  };
  return `[\n${pages.map(formatPage).join(',\n')}\n]`;
}

/** Also from an exported node or flow. */
function findPages(pasted: unknown): PageDraft[] | undefined {
  const items: unknown[] = Array.isArray(pasted) ? pasted : [pasted];
  const node = items.filter(isRecord).find((item) => 'pages' in item && (item.type ?? 'lcd-panel') === 'lcd-panel');
  if (node) return readDrafts(node.pages);
  // Any other object, such as a payload, would pass for an empty page and wipe the layout.
  const isWhole = items.every((item) => isRecord(item) && !('type' in item));
  return isWhole && items.filter(isRecord).some((item) => 'elements' in item) ? readDrafts(items) : undefined;
}

/** The line at which it stops being JSON, where the browser tells. */
function findBrokenLine(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return /line (\d+) column/.exec(String(error))?.[1];
  }
}

export class JsonView {
  private readonly box = $('<textarea spellcheck="false" wrap="off">');
  private readonly problem = element('div', 'lcd-problem').attr('aria-live', 'polite');
  readonly element = element('div', 'lcd-json').prop('hidden', true);
  /** The pages that the box stands for. */
  private pages?: readonly PageDraft[];

  constructor(private readonly bench: Workbench) {
    const { t } = bench;
    const copy = button(t('json.copy'), () =>
      RED.clipboard.copyText(toText(this.box.val()), copy, 'clipboard.copyMessageValue'),
    );
    this.box.attr('aria-label', t('json.title')).on('input', () => this.take());
    this.element.append(
      element('header').append(element('div', 'lcd-hint', t('json.hint')), copy),
      this.box,
      this.problem,
    );
  }

  draw(): void {
    const { pages } = this.bench.layout;
    if (this.element.prop('hidden') || pages === this.pages) return;
    this.pages = pages;
    this.box.val(formatPages(pages));
    this.problem.empty();
  }

  /** For saved text that is no layout, so that the user can mend it. */
  showUnreadable(text: string): void {
    this.box.val(text);
    this.problem.text(this.bench.t('json.notLayout'));
  }

  private take(): void {
    const { layout, t } = this.bench;
    // Files bring a byte order mark, and web pages indent with no-break spaces.
    const text = toText(this.box.val()).replace(/^[\ufeff\u00a0 ]+/gm, '');
    const pasted = parseJson(text);
    const pages = findPages(pasted);
    const count = pages?.reduce((sum, { elements }) => sum + elements.length, 0) ?? 0;
    if (pasted === undefined) {
      const line = findBrokenLine(text);
      this.problem.text(t(line ? 'json.brokenAt' : 'json.broken', { line: line ?? '' }));
    } else if (!pages?.length) this.problem.text(t('json.notLayout'));
    else if (pages.length > LIMITS.pages || count > LIMITS.elements) {
      this.problem.text(t('limits', { pages: LIMITS.pages, elements: LIMITS.elements }));
    } else {
      this.problem.empty();
      this.pages = pages;
      layout.replacePages(pages, 'json');
    }
  }
}
