import { readdirSync } from 'node:fs';
import { localeOf } from '../../values/index.js';
import { parseBundle } from '../../zuml/index.js';
import type { WebApp } from '../engine/web-app.js';
import { findInsideNow } from '../files.js';
import { FileCache } from './page-files.js';

export type Bundle = ReadonlyMap<string, string>;

const FOLDER = '/WEB-INF';
const FILE_NAME = /^zk-label(?:[-_](.+))?\.properties$/i;
const NEAR_NAME = /^zk[-_]?labels?([-_.].*)?\.prop\w*(\.txt)?$/i;

function localeIfAny(tag: string): Intl.Locale | undefined {
  try {
    const locale = localeOf(tag);
    return tag && locale.language.length <= 3 ? locale : undefined;
  } catch {
    return undefined;
  }
}

const keyOf = (...parts: (string | undefined)[]) => parts.filter(Boolean).join('_');

/** The usual spelling of a file's locale, such as `pt_BR`; `''` for the default bundle. */
function keyOfFile(name: string): string | undefined {
  const match = FILE_NAME.exec(name);
  if (!match?.[1]) return match ? '' : undefined;
  const locale = localeIfAny(match[1]);
  if (!locale) return undefined;
  const key = keyOf(locale.language, locale.script, locale.region);
  // No user is matched to a variant, so its file must not stand in for the language's.
  return key === locale.baseName.replaceAll('-', '_') ? key : undefined;
}

/** @internal An application's message bundles. Case, `-` for `_` and old language codes in their names do not count. */
class LabelFiles {
  private readonly files: FileCache<Bundle>;
  private readonly reported = new Set<string>();

  constructor(private readonly app: WebApp) {
    this.files = new FileCache(app, parseBundle);
  }

  /** The bundles of the first of the languages that has any, from the most specific to the default one. */
  bundlesFor(tags: readonly string[]): Bundle[] {
    const names = this.namesByKey();
    const read = (key: string) => (names.has(key) && this.files.find(`${FOLDER}/${names.get(key)}`)) || [];
    for (const tag of tags) {
      const locale = localeIfAny(tag.replace(/;.*/, '').trim());
      if (!locale) continue;
      const { language, region } = locale;
      const { script } = locale.maximize();
      const keys = [
        keyOf(language, script, region),
        keyOf(language, region),
        keyOf(language, script),
        language,
      ];
      const found = [...new Set(region ? keys : keys.slice(2))].flatMap(read);
      if (found.length) return [...found, read('')].flat();
    }
    return [read('')].flat();
  }

  private namesByKey(): Map<string, string> {
    const folder = this.app.root === undefined ? undefined : findInsideNow(this.app.root, FOLDER);
    const all = folder?.stats.isDirectory() ? readdirSync(folder.file) : [];
    const names = new Map<string, string>();
    for (const name of all.filter((each) => NEAR_NAME.test(each))) {
      const key = keyOfFile(name);
      if (key === undefined) {
        this.passOver(
          name,
          'Name it like zk-label.properties, zk-label_de.properties or zk-label_pt_BR.properties.',
        );
        continue;
      }
      const usual = `${keyOf('zk-label', key)}.properties`;
      const winner = all.includes(usual) ? usual : (names.get(key) ?? name);
      names.set(key, winner);
      if (winner !== name) this.passOver(name, `${winner} is for the same language.`);
    }
    return names;
  }

  private passOver(name: string, reason: string): void {
    if (this.reported.has(name)) return;
    this.reported.add(name);
    this.app.log({
      level: 'warn',
      code: 'bundle-not-read',
      message: `WEB-INF/${name} is not read. ${reason}`,
    });
  }
}

const byApplication = new WeakMap<object, LabelFiles>();

export function labelFilesOf(app: WebApp): LabelFiles {
  let files = byApplication.get(app);
  if (!files) byApplication.set(app, (files = new LabelFiles(app)));
  return files;
}
