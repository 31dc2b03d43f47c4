/** Builds the page of an address: by itself, or as a view in the outlet of a shell. */
import { entriesOf, runSteps, type Steps } from '../../zuml/index.js';
import { optionalMessageIn } from '../../values/optional-messages.js';
import { create } from '../components/classes.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import type { Page, Richlet } from '../engine/page.js';
import { AuResponse } from '../engine/responses.js';
import { messagesOf } from '../language.js';
import { pageLoaderOf } from '../pages/page-loader.js';
import { ZfuseError } from '../../protocol/index.js';
import { Auth, hasAnyRole, signInAddress, userOf, wantedAddress } from './auth.js';
import { pageTableOf, type Match, type PageTable } from './page-table.js';

/** What a desktop shows. */
interface Shown {
  match: Match;
  /** The HTTP status that it deserves. */
  status: 200 | 403 | 404;
  outlet?: Component;
  /** The shell's own title. */
  shellTitle?: string;
}

const shownBy = new WeakMap<Desktop, Shown>();

export const shownIn = (desktop: Desktop): Shown | undefined => shownBy.get(desktop);

const STATUSES: Record<string, Shown['status']> = { forbidden: 403, 'no-such-page': 404 };

/** Expressions read `${auth.user}`, unless the app has that name for something else. */
const resolveAuth = (name: string) => (name === 'auth' ? Auth : null);

function statusFor(desktop: Desktop, { roles }: Match, exists: boolean): Shown['status'] {
  if (roles && !hasAnyRole(userOf(desktop.session), roles)) return 403;
  return exists ? 200 : 404;
}

function* expand(page: Page, file: string, params: Match['params']): Steps {
  // The paths in its handlers are relative to the file, and not to the address.
  page.requestPath = file;
  yield* pageLoaderOf(page.desktop.webApp).expand(file, {
    page,
    parent: null,
    arg: entriesOf(params),
    ownsPage: true,
  });
}

function* buildRefusal(page: Page, status: number): Steps {
  const file = status === 404 && pageTableOf(page.desktop.webApp)?.notFound;
  if (file) return yield* expand(page, file, {});
  const messages = messagesOf(page.desktop);
  const text = optionalMessageIn(messages, status === 404 ? 'router.notFound' : 'router.forbidden');
  const home = create('a', { href: '/', label: optionalMessageIn(messages, 'router.home') });
  page.showTitle(text);
  page.appendChild(
    create('vlayout', { sclass: 'z-outlet-notice', children: [create('label', { value: text }), home] }),
  );
}

/** Fills `page` by `build`, or with the page for a refusal: the rule's, or one that `build` throws. */
function* fill(page: Page, shown: Shown, build: () => Steps<unknown>): Steps {
  try {
    if (shown.status === 200) return void (yield* build());
  } catch (error) {
    const status = STATUSES[Object(error).code];
    page.removeComponents();
    if (!status) throw error;
    shown.status = status;
  }
  yield* buildRefusal(page, shown.status);
}

/** Shows the title of the view before that of the shell. */
export function showTitle(desktop: Desktop, title: string): void {
  desktop.mainPage.showTitle([title, shownBy.get(desktop)?.shellTitle].filter(Boolean).join(' · '));
}

/** Selects, in each navbar of the shell, the item whose `href` is the longest start of the address. */
export function markNavitems(desktop: Desktop): void {
  const path = `${desktop.requestPath}/`;
  for (const bar of desktop.mainPage.queryAll('navbar')) {
    const links = bar.queryAll('navitem').flatMap((item) => {
      const href = String(item.getProperty('href'));
      return href.startsWith('/') ? { item, start: `${href.replace(/\?.*/s, '')}/` } : [];
    });
    const [best] = links
      .filter(({ start }) => path.startsWith(start))
      .sort((one, other) => other.start.length - one.start.length);
    for (const { item } of links) item.setProperty('selected', item === best?.item);
  }
}

/** Replaces the outlet's view by that of `match`. */
export function* showView(desktop: Desktop, outlet: Component, match: Match): Steps {
  const shown = { ...shownBy.get(desktop), match, status: statusFor(desktop, match, !!match.file) };
  shownBy.set(desktop, shown);
  const page = desktop.addPage('/', outlet);
  page.addVariableResolver(resolveAuth);
  try {
    yield* fill(page, shown, () => expand(page, match.file ?? '', match.params));
  } finally {
    showTitle(desktop, page.title);
    markNavitems(desktop);
  }
}

function* buildInShell(page: Page, shell: string, shown: Shown): Steps {
  yield* expand(page, shell, {});
  if (requireExecution('A shell').isVoided()) return;
  const outlet = page.query('outlet');
  if (!outlet)
    throw new ZfuseError('no-outlet', `The shell ${shell} needs an <outlet/> to show the pages in.`);
  Object.assign(shown, { outlet, shellTitle: page.title });
  yield* showView(page.desktop, outlet, shown.match);
}

/** A page that needs a user hears of the session's end at once, and then loads again, which leads to the sign-in page. */
function followSession(desktop: Desktop): void {
  desktop.enableServerPush(true, followSession);
  if (desktop.webApp.errorReload?.[410] === undefined)
    new AuResponse('errorPages', null, [{ 410: '' }]).send(desktop);
}

function* buildPage(table: PageTable, page: Page, path: string, own: Richlet | undefined): Steps {
  const { desktop } = page;
  const execution = requireExecution('A page');
  page.addVariableResolver(resolveAuth);
  const [match, user] = [table.match(path), userOf(desktop.session)];
  if (table.signIn && !user && !match.public)
    return execution.sendRedirect(signInAddress(table.signIn, desktop));
  if (user && path === table.signIn) return execution.sendRedirect(wantedAddress(desktop));
  if (table.signIn && !match.public) followSession(desktop);
  const shown: Shown = { match, status: statusFor(desktop, match, !!(match.file ?? own)) };
  shownBy.set(desktop, shown);
  const { file, params, shell } = match;
  if (shell && (file || shown.status !== 200)) yield* buildInShell(page, shell, shown);
  else yield* fill(page, shown, () => (file ? expand(page, file, params) : awaited(own?.service(page))));
}

/** The builder of the page at `path`, behind its rule. `own` builds a page that the table has no file for. */
export function guardedPage(table: PageTable, path: string, own?: Richlet): Richlet {
  return { service: (page) => runSteps(buildPage(table, page, path, own)) };
}
