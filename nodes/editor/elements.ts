// Small pieces that several forms use. Text only ever goes in as text.
import { explainError } from './explain';
import type { Translate } from './strings';

export const element = (tag: string, className = '', text = ''): JQuery => $(`<${tag}>`).addClass(className).text(text);

export const button = (text: string, onClick: () => void): JQuery =>
  element('button', 'red-ui-button', text).attr('type', 'button').on('click', onClick);

export function iconButton(icon: string, label: string, onClick: () => void): JQuery {
  return button('', onClick)
    .attr({ title: label, 'aria-label': label })
    .append(element('i', `fa fa-${icon}`));
}

export const warning = (text: string): JQuery => element('div', 'lcd-warning', text);

/** A button that asks the server for something, and puts the answer or the reason for none into `output`. */
export function requestButton(t: Translate, text: string, output: JQuery, ask: () => Promise<JQuery[]>): JQuery {
  const control = button(text, () => {
    // Not `disabled`, which would take the keyboard's focus away.
    if (control.hasClass('disabled')) return;
    control.addClass('disabled');
    output.empty().append(element('div', 'lcd-hint', t('request.waiting')));
    void ask()
      .catch((error: unknown) => [element('div', 'lcd-problem', t('request.failed', { reason: explainError(error) }))])
      .then((answer) => {
        control.removeClass('disabled');
        output.empty().append(answer);
      });
  });
  return control;
}

/** Disables a button that the server would refuse. */
export const needPermission = (control: JQuery, permission: string, t: Translate): JQuery =>
  RED.user.hasPermission(permission) ? control : control.prop('disabled', true).attr('title', t('request.readOnly'));

/** Makes the buttons in `grid` one stop for the Tab key, with the arrow keys moving between them. */
export function useArrowKeys(grid: JQuery, columns: number): JQuery {
  const steps: Partial<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
  };
  const buttons = grid.find('button').attr('tabindex', -1);
  buttons.first().attr('tabindex', 0);
  buttons.on('focus', ({ target }) => {
    buttons.attr('tabindex', -1);
    target.tabIndex = 0;
  });
  buttons.on('keydown', (event) => {
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    buttons[buttons.index(event.target) + step]?.focus();
  });
  return grid;
}
