/** Code that is fetched at first use. A fetch that fails is tried again for as long as it takes. */
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { html } from '../dom/markup.js';
import { warn } from '../errors.js';
import { showError } from '../notices/error-box.js';
import { texts } from '../notices/texts.js';

/** Milliseconds before each further try. The last one repeats. */
const DELAYS = [300, 900, 3000, 10_000];
/** Failures in a row before the user is told. */
const QUIET_FAILURES = 3;

/** Each is called when a file is gone from its server, as after a deployment. It returns true to renew its page. */
export const outdatedHandlers = new Set<() => boolean>();

const hasCode = (error: unknown, code: string) => error instanceof ZfuseError && error.code === code;

/** A browser gives a failed `import()` no more than this type. */
const isFetchFailure = (error: unknown) =>
  hasCode(error, 'load-failed') ||
  hasCode(error, 'outdated') ||
  (error instanceof TypeError && /import|module/i.test(error.message));

/** A module behind an `import()`: `const charts = new Lazy(() => import('./charts.js'))`. */
export class Lazy<Module = unknown> {
  /** Set once it has arrived. */
  module: Module | undefined;
  readonly #fetch: () => Promise<Module>;
  #loading: Promise<Module> | undefined;
  #isAwaited = false;
  #tryNow: (() => void) | undefined;

  constructor(fetch: () => Promise<Module>) {
    this.#fetch = fetch;
  }

  /** For a user who waits, and who gets a notice while it cannot be fetched. */
  load(): Promise<Module> {
    if (!this.#isAwaited) this.#tryNow?.();
    this.#isAwaited = true;
    return this.prefetch();
  }

  /** Loads it in the background. */
  prefetch(): Promise<Module> {
    return (this.#loading ??= this.#keepTrying());
  }

  async #keepTrying(): Promise<Module> {
    let withdraw: (() => void) | undefined;
    for (let failures = 1; ; failures++) {
      try {
        this.module = await this.#fetch();
        withdraw?.();
        return this.module;
      } catch (error) {
        if (!isFetchFailure(error)) throw error;
        if (failures === QUIET_FAILURES) warn(messageOf(error));
        if (failures >= QUIET_FAILURES && this.#isAwaited) withdraw ??= this.#tell(error);
        await this.#pause(DELAYS[Math.min(failures, DELAYS.length) - 1]);
      }
    }
  }

  #tell(error: unknown): () => void {
    const isOutdated = hasCode(error, 'outdated');
    if (isOutdated && [...outdatedHandlers].filter((renew) => renew()).length) return () => {};
    const action = html`<button type="button" class="z-notice-action">${isOutdated ? texts.reload : texts.retry}</button>`;
    return showError(texts.partMissing, action, () => (isOutdated ? location.reload() : this.#tryNow?.()));
  }

  #pause(delay: number | undefined): Promise<void> {
    return new Promise((resolve) => {
      const wake = (this.#tryNow = () => {
        clearTimeout(timer);
        removeEventListener('online', wake);
        resolve();
      });
      const timer = setTimeout(wake, delay);
      addEventListener('online', wake);
    });
  }
}
