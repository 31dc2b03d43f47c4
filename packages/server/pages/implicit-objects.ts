import { parse as parseCookies } from 'cookie';
import { entriesOf, Lookup, type Locals } from '../../zuml/index.js';
import type { Component } from '../engine/component.js';
import { currentExecution } from '../engine/context.js';
import type { Page } from '../engine/page.js';
import { labelsOf } from './labels.js';

/** Where a script or an expression stands, which decides what its names mean. */
export interface NameScope {
  readonly page: Page;
  /** `null` at the top of the page. */
  readonly self: Component | null;
  readonly locals: Locals | undefined;
  /** The owner of the ID space that `self` was in, so that ids still work after `self.detach()`. */
  readonly space?: Component | null;
}

class Headers extends Lookup {
  get(name: string): unknown {
    return currentExecution()?.getHeader(name);
  }
}

const queryOf = ({ page }: NameScope) => new URLSearchParams(page.desktop.queryString);

function cookies() {
  const jar = parseCookies(currentExecution()?.getHeader('cookie') ?? '');
  return entriesOf(Object.entries(jar).map(([name, value]) => [name, { name, value }] as const));
}

export const IMPLICIT_OBJECTS = new Map<string, (scope: NameScope) => unknown>([
  ['page', ({ page }) => page],
  ['desktop', ({ page }) => page.desktop],
  ['session', ({ page }) => page.desktop.session],
  ['application', ({ page }) => page.desktop.webApp],
  ['execution', currentExecution],
  ['spaceOwner', ({ self, space, page }) => self?.spaceOwner ?? space ?? page],
  ['componentScope', ({ self, page }) => (self ?? page).getAttributes()],
  ['spaceScope', ({ self, space, page }) => (self?.spaceOwner ?? space ?? page).getAttributes()],
  ['pageScope', ({ page }) => page.getAttributes()],
  ['desktopScope', ({ page }) => page.desktop.getAttributes()],
  ['sessionScope', ({ page }) => page.desktop.session.getAttributes()],
  ['applicationScope', ({ page }) => page.desktop.webApp.getAttributes()],
  ['requestScope', () => currentExecution()?.getAttributes()],
  ['arg', () => entriesOf(null)],
  // Of a repeated parameter, the first counts.
  ['param', (scope) => entriesOf([...queryOf(scope)].reverse())],
  [
    'paramValues',
    (scope) => {
      const query = queryOf(scope);
      return entriesOf([...new Set(query.keys())].map((name) => [name, query.getAll(name)] as const));
    },
  ],
  ['header', () => new Headers()],
  ['cookie', cookies],
  ['labels', ({ page }) => labelsOf(page.desktop)],
]);
