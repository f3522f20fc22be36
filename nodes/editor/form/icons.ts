// The Font Awesome icon before each label, by the name of its setting or row.
import { element } from '../elements';

const NAMES_BY_ICON: Record<string, string> = {
  tag: 'name alertId',
  television: 'display',
  'file-o': 'page',
  'files-o': 'pages',
  th: 'cells pattern dither size',
  crosshairs: 'dots box corners',
  'play-circle-o': 'action',
  'align-left': 'align',
  calculator: 'decimals',
  'clock-o': 'stale timeout seconds every refresh sleepAfter timeFactor',
  'i-cursor': 'text alertText stopText style',
  code: 'template items encoding',
  cog: 'mode portMode',
  'text-width': 'overflow spacing',
  'arrows-h': 'scroll range direction autoShift steps',
  arrows: 'move',
  font: 'font glyph cellFont fontFile tallFont',
  language: 'charset dialect rom',
  'lightbulb-o': 'level backlight lightDots',
  'power-off': 'power onStop',
  tint: 'color glass',
  expand: 'fit scale',
  adjust: 'threshold invert contrast',
  'bar-chart': 'widget',
  'square-o': 'frame',
  'balance-scale': 'unit',
  'sort-amount-desc': 'priority',
  check: 'acknowledge',
  'floppy-o': 'remember resume',
  eye: 'source readBack',
  tasks: 'baseTopic discoveryPrefix availabilityTopic',
  envelope: 'ignoreMessageSettings',
  plug: 'pull wiring kind inputPins txd miso',
  microchip: 'profile backpack',
  tachometer: 'speedHz baud',
  exchange: 'handshake parity clockIdle clockEdge',
  'keyboard-o': 'buttons plate',
  'dot-circle-o': 'knob detent',
  compass: 'navigate',
  flask: 'probe',
  sitemap: 'bus chipSelect gpioChip gpioDriver',
  'map-marker': 'address',
  usb: 'path',
  'ellipsis-h': 'control data extra map',
  'sun-o': 'pwm backlightActiveLow',
  bolt: 'supply',
  'rotate-right': 'reverse rotation rotate',
};

const ICONS = new Map(
  Object.entries(NAMES_BY_ICON).flatMap(([icon, names]) => names.split(' ').map((name) => [name, icon] as const)),
);

export const createIcon = (name: string): JQuery =>
  element('i', `fa fa-fw fa-${ICONS.get(name) ?? 'sliders'}`).attr('aria-hidden', 'true');
