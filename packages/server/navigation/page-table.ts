/** The option `pages`: which file an address shows, and who may see it. */
import { match, parse } from 'path-to-regexp';
import { didYouMean, isRecord, messageOf, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { isPrivatePath } from '../files.js';

export interface PageRule {
  /** A `.zul` file under `WEB-INF`. Without one, the rule is for a page that is served anyway. */
  file?: string;
  /** Takes the place of the option `shell`. With `false`, the file is the whole page. */
  shell?: string | false;
  /** It needs no sign-in. */
  public?: boolean;
  /** The user needs one of these. */
  roles?: readonly string[];
}

export interface NavigationOptions {
  /** By address, such as `/tickets/:id`, a file or a rule. */
  pages?: Record<string, string | PageRule>;
  /** The file around the files of `pages`. It shows them in its `<outlet/>`. */
  shell?: string;
  /** The file for an address that has no page. */
  notFound?: string;
  /** The address of the sign-in page. With it, every page that is not `public` needs a user. */
  signIn?: string;
}

export interface Match extends PageRule {
  params: Record<string, string>;
}

const KEYS: Record<keyof PageRule, (value: unknown) => boolean> = {
  file: (value) => typeof value === 'string',
  shell: (value) => typeof value === 'string' || value === false,
  public: (value) => typeof value === 'boolean',
  roles: (value) =>
    Array.isArray(value) && value.length > 0 && value.every((role) => typeof role === 'string'),
};

/** A file that is a page by itself too could be opened there, past its rule. */
function privateFile(place: string, file: string): string {
  const path = file.startsWith('/') ? file : `/${file}`;
  if (isPrivatePath(path) && path.endsWith('.zul') && !path.includes('/..')) return path;
  throw wrongType(place, 'a .zul file under WEB-INF', file);
}

function ruleOf(pattern: string, given: string | PageRule): PageRule {
  const place = `pages[${quote(pattern)}]`;
  const rule = typeof given === 'string' ? { file: given } : given;
  if (!isRecord(rule)) throw wrongType(place, 'a file, or a rule such as { file, roles }', given);
  for (const [key, value] of Object.entries(rule)) {
    const [, accepts] = Object.entries(KEYS).find(([name]) => name === key) ?? [];
    if (!accepts)
      throw new ZfuseError(
        'unknown-option',
        `${place} has no ${quote(key)}.${didYouMean(key, Object.keys(KEYS))}`,
      );
    if (value !== undefined && !accepts(value))
      throw new ZfuseError('wrong-type', `${place}.${key} cannot be ${quote(value)}.`);
  }
  const { file, shell, public: isPublic, roles }: PageRule = rule;
  if (isPublic && roles)
    throw new ZfuseError('wrong-type', `${place} is public, and so cannot ask for roles.`);
  return {
    file: file && privateFile(place, file),
    shell: shell && privateFile(`${place}.shell`, shell),
    public: isPublic,
    roles,
  };
}

function matcherOf(pattern: string) {
  if (!pattern.startsWith('/')) throw wrongType('An address of pages', 'one that starts with "/"', pattern);
  try {
    const parts = parse(pattern).tokens.map(({ type }) =>
      type === 'text' ? 0 : type === 'wildcard' ? 100 : 1,
    );
    return {
      matches: match(pattern, { decode: false }),
      openness: parts.reduce<number>((sum, part) => sum + part, 0),
    };
  } catch (cause) {
    const problem = messageOf(cause).replace(/[:;].*/s, '');
    throw new ZfuseError(
      'bad-pattern',
      `pages[${quote(pattern)}]: ${problem}. Write /tickets/:id or /files/*path.`,
      { cause },
    );
  }
}

export class PageTable {
  readonly shell: string | undefined;
  readonly notFound: string | undefined;
  readonly signIn: string | undefined;
  private readonly entries;

  constructor({ pages = {}, shell, notFound, signIn }: NavigationOptions) {
    this.shell = shell && privateFile('The option shell', shell);
    this.notFound = notFound && privateFile('The option notFound', notFound);
    this.signIn = signIn;
    this.entries = Object.entries(pages)
      .map(([pattern, given]) => ({ ...matcherOf(pattern), rule: ruleOf(pattern, given) }))
      .sort((one, other) => one.openness - other.openness);
  }

  /** The rule with the fewest open parts that fits a decoded path, so `/tickets/new` comes before `/tickets/:id`. */
  match(path: string): Match {
    const isSignIn = path === this.signIn;
    for (const { matches, rule } of this.entries) {
      const found = matches(path);
      if (!found) continue;
      const params = Object.fromEntries(
        Object.entries(found.params).map(([name, value]) => [name, String(value)]),
      );
      const shell = rule.shell ?? (isSignIn ? false : this.shell);
      return { ...rule, shell, public: rule.public || isSignIn, params };
    }
    return { shell: this.shell, public: isSignIn, params: {} };
  }
}

const tables = new WeakMap<object, PageTable>();

/** An application without any of the options has none. */
export const pageTableOf = (app: object): PageTable | undefined => tables.get(app);

export function setUpNavigation(app: object, options: NavigationOptions): void {
  if (options.pages || options.shell || options.notFound || options.signIn)
    tables.set(app, new PageTable(options));
}
