/** Who is signed in. The app or its host checks passwords; zfuse only keeps the result. */
import { quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { SIGNED_IN_USER, type Session } from '../engine/session.js';
import { addressOf, formatAddress, parseAddress } from './addresses.js';
import { pageTableOf } from './page-table.js';

/** What zfuse knows of a user. An app may store more. */
export interface User {
  id: string | number | bigint;
  name?: string | null;
  roles?: readonly string[];
}

/** The `authenticate` hook gives `true` for a stranger. */
export function userOf(session: Session): User | null {
  const user = session.getUser();
  return user && user !== true ? Object(user) : null;
}

export function hasAnyRole(user: User | null, roles: readonly string[]): boolean {
  return Array.isArray(user?.roles) && roles.some((role) => user.roles?.includes(role));
}

/** The address that sent the user to the sign-in page. It comes from the URL, so it must be the application's own. */
export function wantedAddress(desktop: Desktop): string {
  const address = parseAddress(new URLSearchParams(desktop.queryString).get('next') || '/');
  return address && address.path !== desktop.requestPath ? formatAddress(address) : '/';
}

/** The sign-in page's address, with the way back to `wanted`. */
export function signInAddress(signIn: string, desktop: Desktop, wanted = addressOf(desktop)): string {
  const next = formatAddress(wanted);
  return next === '/'
    ? signIn
    : `${signIn}${signIn.includes('?') ? '&' : '?'}next=${encodeURIComponent(next)}`;
}

export const Auth = {
  /** The running handler's user, or `null` for a stranger. */
  get user(): User | null {
    return userOf(requireExecution('Auth.user').session);
  },

  /** Whether the user has any of these roles. */
  hasRole: (...roles: string[]): boolean => hasAnyRole(Auth.user, roles),

  /** Ends the handler unless the user has one of these roles. While a page is built, the user gets the page that says so. */
  requireRole(...roles: string[]): void {
    if (!Auth.hasRole(...roles))
      throw new ZfuseError(
        'forbidden',
        `This needs the role ${roles.map((role) => quote(role)).join(' or ')}.`,
      );
  },

  /**
   * Gives the session to `user`, with a new id, and sends the browser on: to `next`, or else to the address that it
   * had asked for. Keep `user` to plain data without secrets, since it is stored with the session.
   */
  signIn<AppUser extends User>(user: AppUser, next?: string): void {
    const execution = requireExecution('Auth.signIn');
    const { desktop, session } = execution;
    if (user?.id == null)
      throw wrongType('Auth.signIn', 'a user with an id, such as { id: 7, roles: [] }', typeof user);
    if (session.nativeSession)
      throw new ZfuseError(
        'host-session',
        'The host owns this session. Sign in there, and return the user from the option authenticate.',
      );
    // What a stranger has gathered, such as a basket, stays. What another user has does not.
    if (session.hasAttribute(SIGNED_IN_USER)) session.getAttributes().clear();
    session.endDesktops(desktop);
    session.renewId();
    session.setAttribute(SIGNED_IN_USER, user);
    execution.sendRedirect(next ?? wantedAddress(desktop));
  },

  /** Ends the session with all its tabs. This one goes to `next`, or else to the sign-in page. */
  signOut(next?: string): void {
    const execution = requireExecution('Auth.signOut');
    const { session } = execution;
    for (const guard of execution.desktop.pages.flatMap((page) => page.queryAll('leaveguard')))
      guard.detach();
    execution.sendRedirect(next ?? pageTableOf(session.webApp)?.signIn ?? '/');
    session.removeAttribute(SIGNED_IN_USER);
    session.invalidate();
  },
} as const;
