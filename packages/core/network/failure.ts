import { html } from '../dom/markup.js';
import { attempt, report, type RequestFailure } from '../errors.js';
import { showError } from '../notices/error-box.js';
import { texts } from '../notices/texts.js';
import { navigate } from './navigation.js';

/** Returns true to take the failure over. */
export type FailureHandler = (failure: RequestFailure, status: number) => unknown;

export const failureHandlers = new Set<FailureHandler>();
/** Pages to go to, by status. `''` reloads. */
export const errorPages = { request: new Map<number, string>(), push: new Map<number, string>() };

/** Gives the app's handlers and error pages their turn. Returns true where one of them took the failure over. */
export function offerFailure(failure: RequestFailure, channel: keyof typeof errorPages = 'request'): boolean {
  let taken = false;
  for (const handler of failureHandlers) attempt(() => (taken ||= handler(failure, failure.status) === true));
  const page = errorPages[channel].get(failure.status) ?? errorPages.request.get(failure.status);
  if (!taken && page !== undefined) navigate(page);
  return taken || page !== undefined;
}

/** Tells the user. Returns a function that withdraws a notice which later events may outdate. */
export function showFailure(failure: RequestFailure): (() => void) | undefined {
  if (failure.code === 'gone') {
    const reload = html`<button type="button" class="z-notice-action">${texts.reload}</button>`;
    return showError(failure.message, reload, () => navigate(''));
  }
  if (failure.code !== 'sign-in') return void report(failure);
  // Another tab, so that what the user has entered here stays.
  const href = failure.details.signInUrl ?? location.href;
  return showError(
    texts.signInNeeded,
    html`<a class="z-notice-action" href="${href}" target="_blank">${texts.signIn}</a>`,
  );
}
