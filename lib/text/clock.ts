// The time of day, by a format such as `ddd D MMM HH:mm`.
import { invalid } from '../settings/errors';
import { memoize } from './memoize';

interface ClockStyle {
  format: string;
  /** Both are the system's unless given. */
  locale?: string;
  timeZone?: string;
}

const TOKEN = /\[([^\]]*)\]|YYYY|YY|M{1,4}|DD?|dddd?|HH?|hh?|mm|ss|[Aa](?![a-z])/g;
const DIGITS = {
  year: 'numeric',
  month: 'numeric',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
  second: 'numeric',
  hourCycle: 'h23',
} as const;

/** Making a formatter takes a hundred times as long as using it. */
const openFormatter = memoize((key) => {
  const [locale, options] = JSON.parse(key) as [string | null, Intl.DateTimeFormatOptions];
  return new Intl.DateTimeFormat(locale ?? undefined, options);
});

function splitTime(time: number, locale: string | undefined, options: Intl.DateTimeFormatOptions) {
  const parts = openFormatter(JSON.stringify([locale, options])).formatToParts(time);
  return (type: Intl.DateTimeFormatPartTypes): string => parts.find((part) => part.type === type)?.value ?? '';
}

/** Also takes the shell's form, `de_DE.UTF-8`. */
export function toLocale(name: string, value: unknown): string {
  const tag = typeof value === 'string' ? value.slice(0, 64).trim().replace(/\..*/, '').replaceAll('_', '-') : '';
  const [locale] = /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(tag) ? listSupported(tag) : [];
  if (locale === undefined) throw invalid(name, value, 'a language such as en, de or fr-CH', { key: 'language' });
  return locale;
}

function listSupported(tag: string): string[] {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag);
  } catch {
    return [];
  }
}

export function toTimeZone(name: string, value: unknown): string {
  const timeZone = typeof value === 'string' ? value.slice(0, 64).trim().replaceAll(' ', '_') : '';
  try {
    splitTime(0, 'en-US', { ...DIGITS, timeZone });
    return timeZone;
  } catch {
    throw invalid(name, value, 'a time zone such as Europe/Berlin or UTC', { key: 'timeZone' });
  }
}

/** Text in square brackets is shown as it is. `stepMs` is how often the text can change. */
export function formatClock(time: number, { format, locale, timeZone }: ClockStyle): { text: string; stepMs: number } {
  const digits = splitTime(time, 'en-US', { ...DIGITS, timeZone });
  const name = (type: 'month' | 'weekday', width: 'short' | 'long'): string =>
    openFormatter(JSON.stringify([locale, { [type]: width, timeZone, calendar: 'gregory' }])).format(time);
  const hour = Number(digits('hour'));
  let stepMs = 60_000;
  const text = format.replace(TOKEN, (token, literal?: string) => {
    if (literal !== undefined) return literal;
    const pad = (value: number | string): string => String(Number(value)).padStart(token.length, '0');
    const width = token.length === 4 ? 'long' : 'short';
    switch (token.charAt(0)) {
      case 'Y':
        return digits('year').slice(-token.length);
      case 'M':
        return token.length > 2 ? name('month', width) : pad(digits('month'));
      case 'D':
        return pad(digits('day'));
      case 'd':
        return name('weekday', width);
      case 'H':
        return pad(hour);
      case 'h':
        return pad(hour % 12 || 12);
      case 'm':
        return pad(digits('minute'));
      case 's':
        stepMs = 1000;
        return pad(digits('second'));
      default:
        return (hour < 12 ? ['AM', 'am'] : ['PM', 'pm'])[Number(token === 'a')] ?? '';
    }
  });
  return { text, stepMs };
}
