// The layers of docs/architecture.md, as rules.
import path from 'node:path';

/** What every layer above the ports may use. */
const COMMON = ['panel', 'settings', 'text', 'fonts'];

/** The folders of lib/ that each may import from. `type:` allows only their types. */
const MAY_IMPORT = {
  panel: COMMON,
  settings: COMMON,
  text: COMMON,
  fonts: COMMON,
  image: COMMON,
  scene: [...COMMON, 'type:layout'],
  render: [...COMMON, 'scene', 'layout'],
  layout: [...COMMON, 'scene', 'render', 'type:actions'],
  actions: [...COMMON, 'scene', 'render', 'image', 'preview', 'type:keys', 'type:runtime'],
  preview: [...COMMON, 'render', 'type:drivers'],
  drivers: [...COMMON, 'links', 'simulator', 'type:preview'],
  links: [...COMMON, 'drivers', 'simulator', 'type:ports', 'type:keys'],
  simulator: [...COMMON, 'links', 'type:drivers', 'type:ports'],
  keys: ['settings', 'links', 'type:ports'],
  ports: ['settings'],
  'home-assistant': [...COMMON, 'scene', 'actions', 'keys', 'type:runtime'],
  api: [...COMMON, 'scene', 'actions', 'layout', 'keys', 'runtime', 'type:index'],
};

/** They also run in the editor. */
const IN_BROWSER = ['panel', 'settings', 'text', 'scene', 'render', 'layout', 'actions', 'drivers', 'links'];

const CHIP = '/hd44780|ks00\\d\\d|sa8016|gu128|ssd1\\d{3}|sh1106|st7\\d{3}|uc1701|pcd8544|aip31068|us2066|ws0010/i';

/** Such as `['drivers', 'hd44780', 'planner']`, or nothing for a file outside lib/. */
function locate(file) {
  const [top, ...rest] = path.relative(import.meta.dirname, file).split(path.sep);
  return top === 'lib' ? (rest.length > 0 ? rest : ['index']) : [];
}

function findProblem(file, specifier, isType) {
  const [from] = locate(file);
  if (specifier.startsWith('node:')) return IN_BROWSER.includes(from) && `lib/${from} also runs in the browser`;
  const [to, ...inside] = specifier.startsWith('.') ? locate(path.resolve(path.dirname(file), specifier)) : [];
  if (to === undefined || to === from) return false;
  if (to === 'drivers' && inside.length > 1) return "only lib/drivers may reach into a controller's folder";
  const allowed = MAY_IMPORT[from];
  return (
    allowed &&
    !allowed.includes(to) &&
    !(isType && allowed.includes(`type:${to}`)) &&
    `lib/${from} must not know lib/${to}`
  );
}

const imports = {
  create(context) {
    const check = (node) => {
      const isType = (node.importKind ?? node.exportKind) === 'type';
      const message =
        typeof node.source?.value === 'string' && findProblem(context.filename, node.source.value, isType);
      if (message) context.report({ node, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

export default [
  { files: ['{lib,nodes}/**/*.ts'], plugins: { layers: { rules: { imports } } }, rules: { 'layers/imports': 'error' } },
  {
    files: ['{lib,nodes}/**/*.ts'],
    // ROMs are named after the chips that have them, and a packed font may spell anything.
    ignores: ['lib/drivers/**', 'lib/text/{rom*,font-data}.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `Identifier[name=${CHIP}], Literal[value=${CHIP}], TemplateElement[value.raw=${CHIP}]`,
          message: 'Ask what the panel can do, never which chip it is',
        },
      ],
    },
  },
  {
    files: ['lib/{scene,render}/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        'setTimeout',
        'setInterval',
        'setImmediate',
        'performance',
        'process',
        'Buffer',
      ],
      'no-restricted-properties': ['error', { object: 'Date', property: 'now', message: 'The scene is told the time' }],
    },
  },
];
