// Pages to start from, made to measure for the display.
import { measureGlass, type Panel } from '../../../../lib/panel/panel';
import type { Translate } from '../../../editor/strings';
import type { Draft } from '../drafts';

export interface Starter {
  /** Its name is the string `starter.<id>`. */
  id: string;
  elements: Draft[];
}

type Recipe = (panel: Panel, t: Translate) => Draft[] | undefined;

const isRoomy = ({ dots }: Panel): boolean => !!dots && dots.width >= 84 && dots.height >= 48;

function listReadings(t: Translate): Draft[] {
  const value = (id: string, icon: string, more: Draft): Draft => ({
    type: 'value',
    label: `${icon} ${t(`sample.${id}`)}`,
    topic: `home/${id}`,
    ...more,
  });
  return [
    value('inside', '🏠', { unit: '°C', decimals: 1 }),
    value('outside', '☁', { unit: '°C', decimals: 1 }),
    value('humidity', '💧', { unit: '%', decimals: 0 }),
    value('power', '⚡', { unit: 'W', decimals: 0 }),
  ];
}

const readings: Recipe = (panel, t) => {
  const { columns, rows } = panel.grid;
  if (rows < 4 || columns < 12)
    return listReadings(t)
      .slice(0, rows)
      .map((draft, n) => ({ ...draft, row: n + 1 }));
  const width = columns * panel.cell.width - 1;
  const isAiry = isRoomy(panel) && rows >= 8;
  const place = (n: number): Draft => (isAiry ? { x: 0, y: 15 + 13 * n, width } : { row: n + 2 });
  return [
    { type: 'text', text: t('sample.home'), row: 1, column: 1, width: columns - 6 },
    { type: 'clock', row: 1, column: columns - 4, width: 5 },
    ...(isAiry ? [{ type: 'line', x: 0, y: 10, width, height: 1 }] : []),
    ...listReadings(t)
      .slice(0, rows - 1)
      .map((draft, n) => ({ ...draft, ...place(n) })),
  ];
};

const clock: Recipe = ({ grid: { columns, rows }, dots }) => {
  const date = { type: 'clock', format: columns < 15 ? 'D MMM' : 'ddd D MMM YYYY', align: 'center' };
  if (rows < 2 || (!dots && columns < 16)) return [{ type: 'clock', format: 'HH:mm:ss', align: 'center', row: 1 }];
  const big = { type: 'clock', big: true, align: 'center', row: 1 };
  if (rows < 4) return [{ ...big, height: rows }];
  return [
    { ...big, height: rows < 6 ? rows - 1 : rows - 2 },
    { ...date, row: rows },
  ];
};

const chart: Recipe = ({ grid: { rows } }, t) => {
  if (rows < 2) return undefined;
  const [, , , power] = listReadings(t);
  return [
    // No icon: a chart may need all eight glyphs.
    { ...power, label: t('sample.power'), row: 1 },
    { type: 'sparkline', topic: 'home/power', min: 0, max: 3000, row: 2, height: rows - 1 },
  ];
};

const level: Recipe = (panel, t) => {
  const { rows } = panel.grid;
  if (rows < 2) return undefined;
  const topic = 'tank/level';
  const title = { type: 'value', label: `💧 ${t('sample.tank')}`, unit: '%', decimals: 0, topic, row: 1 };
  if (isRoomy(panel)) {
    const text = { type: 'text', text: t('sample.tank'), align: 'center', row: 1 };
    return [text, { type: 'gauge', topic, unit: '%', decimals: 0, row: 2, height: rows - 1 }];
  }
  if (rows < 4 || panel.grid.columns < 16) return [title, { type: 'bar', topic, row: 2 }];
  return [
    { type: 'text', text: title.label, row: 1, width: 7 },
    { type: 'big-number', topic, decimals: 0, align: 'right', row: 1, column: 8, height: rows - 1 },
    { type: 'bar', topic, row: rows },
  ];
};

const link: Recipe = (panel, t) => {
  const { width, height } = measureGlass(panel);
  if (!isRoomy(panel) || width < height + 48) return undefined;
  return [
    { type: 'qr', text: 'https://nodered.org', x: 0, y: 0, width: height, height },
    {
      type: 'text',
      text: t('sample.scan'),
      font: '5x7',
      align: 'center',
      x: height + 2,
      y: (height >> 1) - 8,
      width: width - height - 2,
      height: 16,
    },
  ];
};

export const listStarters = (panel: Panel, t: Translate): Starter[] =>
  Object.entries({ readings, clock, chart, level, link }).flatMap(([id, recipe]) => {
    const elements = recipe(panel, t);
    return elements ? { id, elements } : [];
  });
