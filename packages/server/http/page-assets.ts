/** Which of zfuse's own files a page gets. */
import { escapeHtml, getOwn, namesNeededBy, type Manifest, type Mount } from '../../protocol/index.js';
import type { Assets } from './assets.js';

/** Tags for the head, and for the end of the body, where they do not hold the parser up. */
export interface AssetTags {
  head: string;
  body: string;
}

interface Files {
  scripts: string[];
  styles: string[];
}

const runsCode = ({ commands = [] }: Mount) =>
  commands.some(([name]) => name === 'script' || name === 'loadScript');

function chunkFiles(manifest: Manifest, names: Set<string>, isWhole: boolean): Files {
  const chunks = [...names].flatMap(
    (name) => getOwn(manifest.chunks, getOwn(manifest.names, name) ?? '') ?? [],
  );
  const isMissing = (file: string) => !isWhole || !manifest.included.includes(file);
  const inFolder = (files: string[]) => files.filter(isMissing).map((file) => `chunks/${file}`);
  return {
    scripts: inFolder([...new Set(chunks.flatMap(({ scripts }) => scripts))]),
    styles: inFolder(manifest.styles.filter((file) => chunks.some(({ styles }) => styles.includes(file)))),
  };
}

/**
 * A page gets the loader and the chunks that it shows. Code of its own may reach for any widget and for `jq`, so a
 * page with code gets `zk-compat.js`. `base` is the application's prefix.
 */
export function assetTags(assets: Assets, base: string, mount: Mount, hasScripts: boolean): AssetTags {
  const { manifest } = assets;
  const names = namesNeededBy(mount.roots, manifest?.properties ?? {});
  const isWhole =
    !manifest ||
    hasScripts ||
    runsCode(mount) ||
    [...names].some((name) => !Object.hasOwn(manifest.names, name));
  const { scripts, styles }: Files = manifest
    ? chunkFiles(manifest, names, isWhole)
    : { scripts: [], styles: [] };
  const url = (name: string) => escapeHtml(base + assets.pathOf(name));
  const script = (name: string) => `<script src="${url(name)}"></script>`;
  const sheets = [isWhole ? 'zk.css' : 'zk-core.css', ...styles].map(
    (name) => `<link rel="stylesheet" href="${url(name)}">`,
  );
  const hints = scripts.map((name) => `<link rel="preload" as="script" href="${url(name)}">`);
  // The loader comes first, so that it runs while the stylesheets load, and hears of one that fails.
  const head = isWhole
    ? [...sheets, script(assets.has('zk-compat.js') ? 'zk-compat.js' : 'zk.js'), ...hints]
    : [script('zk-loader.js'), ...sheets, ...hints];
  return { head: head.join('\n'), body: scripts.map(script).join('') };
}
