// The editor's side of the package: its bundles, and for each node the files that Node-RED looks for beside its runtime.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import type { Output } from './outputs';

interface Manifest {
  name: string;
  'node-red': { nodes: Record<string, string> };
}

interface Catalogue {
  [key: string]: string | Catalogue;
}

const BUNDLE = 'editor.js';
const GLOBAL = 'DotglassLcd';
const BUNDLES = [
  { entry: 'nodes/editor/main.ts', file: BUNDLE, globalName: GLOBAL },
  { entry: 'nodes/panel/editor/designer/main.ts', file: 'designer.js', globalName: 'DotglassLcdDesigner' },
];

const readJson = (file: string): unknown => JSON.parse(fs.readFileSync(file, 'utf8'));

async function bundle(packageName: string, { entry, file, globalName }: (typeof BUNDLES)[number]): Promise<Output[]> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    charset: 'utf8',
    target: 'es2022',
    format: 'iife',
    globalName,
    loader: { '.css': 'text' },
    define: { PACKAGE_NAME: JSON.stringify(packageName) },
    // Every node's HTML asks for the bundle, since Node-RED loads them in no fixed order. It runs once.
    banner: { js: `if (!window.${globalName}) {` },
    footer: { js: '}' },
    write: false,
  });
  return outputFiles.map(({ contents }) => ({ path: path.join('resources', file), content: contents }));
}

/** The bundle fills the template in. */
const createHtml = (
  packageName: string,
  type: string,
): string => `<script src="resources/${packageName}/${BUNDLE}"></script>
<script type="text/html" data-template-name="${type}"></script>
<script type="text/javascript">
  RED.nodes.registerType("${type}", ${GLOBAL}.definitionFor("${type}"));
</script>
`;

function merge(common: Catalogue, own: Catalogue): Catalogue {
  const merged = { ...common };
  for (const [key, value] of Object.entries(own)) {
    const shared = merged[key];
    merged[key] = typeof value === 'object' && typeof shared === 'object' ? merge(shared, value) : value;
  }
  return merged;
}

function listLocales(type: string): Output[] {
  return fs.readdirSync('locales').flatMap((language) => {
    const locate = (name: string): string => path.join('locales', language, name);
    const strings = merge(readJson(locate('common.json')) as Catalogue, readJson(locate(`${type}.json`)) as Catalogue);
    return [
      { path: locate(`${type}.json`), content: JSON.stringify(strings) },
      { path: locate(`${type}.html`), content: fs.readFileSync(locate(`${type}.html`)) },
    ];
  });
}

/** Config nodes have none: Node-RED draws a cog for them all. */
function listIcons(type: string): Output[] {
  const file = path.join('icons', `${type}.svg`);
  return fs.existsSync(file) ? [{ path: file, content: fs.readFileSync(file) }] : [];
}

export async function buildEditor(): Promise<Output[]> {
  const manifest = readJson('package.json') as Manifest;
  const besideRuntimes = Object.entries(manifest['node-red'].nodes).flatMap(([type, runtime]) =>
    [{ path: `${type}.html`, content: createHtml(manifest.name, type) }, ...listLocales(type), ...listIcons(type)].map(
      (output) => ({ ...output, path: path.join(path.dirname(runtime), output.path) }),
    ),
  );
  const bundles = await Promise.all(BUNDLES.map((each) => bundle(manifest.name, each)));
  return [...bundles.flat(), ...besideRuntimes];
}
