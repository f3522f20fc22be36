// Beside the glass: the selected element, or else the page.
import { element, iconButton } from '../../../editor/elements';
import { createElementSettings } from './element-settings';
import { createPageSettings } from './page-settings';
import { createTypeIcon } from './palette';
import { readType } from './places';
import type { Piece, Subject } from './settings-grid';
import { namePage } from './tabs';
import type { Workbench } from './workbench';

type Command = [icon: string, label: string, run: () => void];

export class Inspector {
  readonly element = element('section', 'lcd-inspector');
  private settings?: Piece;
  /** What its controls were made for. */
  private built?: string;

  /** `onLeave` takes the keyboard's focus where a command may remove its own button. */
  constructor(
    private readonly bench: Workbench,
    private readonly onLeave: () => void,
  ) {
    this.element.attr('aria-label', bench.t('inspector'));
  }

  /** After this the next drawing makes all controls anew. */
  reset(): void {
    this.built = undefined;
  }

  draw(): void {
    const { selected, selection, pageIndex } = this.bench.layout;
    const subject = selected ? JSON.stringify([pageIndex, selection, selected.type]) : 'page';
    if (subject !== this.built) {
      this.built = subject;
      if (selected) this.showElement();
      else this.showPage();
    }
    this.settings?.update();
  }

  /** On the first setting. */
  focus(): void {
    this.element.children().not('header').find(':input:visible').first().trigger('focus').trigger('select');
  }

  private show(title: JQuery, commands: Command[], settings: Piece | undefined): void {
    const buttons = commands.map(([icon, label, run]) =>
      iconButton(icon, this.bench.t(label), () => {
        run();
        if (!this.element.is(':focus-within')) this.onLeave();
      }),
    );
    this.settings = settings;
    this.element.empty().append(element('header').append(title, buttons), settings?.element ?? []);
  }

  private showElement(): void {
    const { bench } = this;
    const { layout, t } = bench;
    const subject: Subject = {
      bench,
      read: () => layout.selected ?? {},
      write: (changes, gesture) => bench.edit(changes, gesture),
    };
    const type = readType(subject.read());
    const commands: Command[] = [
      ['level-up', 'command.front', () => layout.restackElement('front')],
      ['level-down', 'command.back', () => layout.restackElement('back')],
      ['clone', 'command.duplicate', () => bench.addCopy(subject.read())],
      ['trash-o', 'command.delete', () => layout.removeElement()],
    ];
    const title = element('h4', '', t(`type.${type ?? 'unknown'}`)).prepend(createTypeIcon(type));
    this.show(title, commands, type && createElementSettings(subject, type));
  }

  private showPage(): void {
    const { bench } = this;
    const { layout, t } = bench;
    const subject: Subject = {
      bench,
      read: () => layout.page,
      write: (changes, gesture) => layout.editPage(changes, gesture),
    };
    const commands: Command[] = [
      ['arrow-left', 'page.earlier', () => layout.movePage(layout.pageIndex - 1)],
      ['arrow-right', 'page.later', () => layout.movePage(layout.pageIndex + 1)],
      ['clone', 'page.copy', () => bench.addPage({ ...layout.page, name: namePage(layout.page, layout.pageIndex) })],
      ['trash-o', 'page.delete', () => layout.removePage()],
    ];
    const title = element('h4', '', t('field.page')).prepend(element('i', 'fa fa-file-o'));
    this.show(title, commands, createPageSettings(subject));
  }
}
