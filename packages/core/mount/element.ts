/** `<zk-mount>`: a mount that lives as long as its element is in the document. */
import { ZfuseError, type ItemKey, type Mount } from '../../protocol/index.js';
import { formValues } from '../au/values.js';
import { report, warn } from '../errors.js';
import { ownScript } from '../packages/resources.js';
import type { Listener, ZkEvent } from '../widget/event.js';
import { RELAY } from '../widget/state.js';
import type { Widget } from '../widget/widget.js';
import { readBlock, readSource } from './declared.js';
import type { Desktop } from './desktop.js';
import { mountWith, type Root } from './mount.js';
import { beginMounting } from './progress.js';
import { revise, snapshot } from './revise.js';

export interface MountElement extends HTMLElement {
  /** What to mount. It goes before `src`, which goes before a child `<script type="application/json">`. */
  json: Mount<Listener> | Root | Root[] | null | undefined;
  src: string;
  /** Set from the event `zk-mounted` on, until the element has left the document. */
  readonly desktop: Desktop | undefined;
}

/** The `detail` of the DOM event that stands for a widget's event: `zk-click` for `onClick`. */
export interface MountEventDetail<Data = Record<string, unknown>> {
  id: string;
  widget: Widget;
  data: Data;
  /** The key of the model's item in whose row the event began. */
  itemKey?: ItemKey;
  /** What each input that has an id holds now, as in a request's `values`. */
  readonly values?: Record<string, unknown>;
}

declare global {
  interface HTMLElementTagNameMap {
    'zk-mount': MountElement;
  }
}

/** An event that climbs is told once for its target, and once for each ancestor that lists it in `on`. */
function relay(element: Element, widget: Widget, event: ZkEvent): void {
  const { name, target, data, itemKey } = event;
  if (target !== widget && !widget.isListen(name, { asapOnly: true })) return;
  const words = name.replace(/^on(?=[A-Z])/, '').replace(/(?<=[a-z\d])(?=[A-Z])|\B(?=[A-Z][a-z])/g, '-');
  const desktop = widget.desktop ?? widget;
  const detail: MountEventDetail<unknown> = {
    id: widget.id ?? '',
    widget,
    data,
    itemKey,
    get values() {
      return formValues(desktop);
    },
  };
  if (!announce(element, words.toLowerCase(), detail)) event.stop();
}

function announce(element: Element, name: string, detail: unknown): boolean {
  const options = { detail, bubbles: true, composed: true, cancelable: true };
  return element.dispatchEvent(new CustomEvent(`zk-${name}`, options));
}

const USE_REF =
  'In React, with server rendering or a script that loads late, set json and add the listeners in a ref.';

/** Milliseconds that an element may wait for its source before that is taken for a mistake. */
const PATIENCE = 2000;

const elementClass = (started: Promise<unknown> | undefined) =>
  class extends HTMLElement implements MountElement {
    static observedAttributes = ['src', 'json'];
    #json: MountElement['json'];
    #hasJson = false;
    #desktop: Desktop | undefined;
    #isDue = false;
    /** What is mounted or on its way: a URL, a block, or a snapshot of `json`. */
    #shown: { source?: string | HTMLElement; json?: unknown; life: AbortController } | undefined;

    get json() {
      return this.#json;
    }

    set json(json) {
      this.#json = json;
      this.#hasJson = true;
      this.#schedule();
    }

    get src() {
      return this.getAttribute('src') ?? '';
    }

    set src(url) {
      if (url) this.setAttribute('src', url);
      else this.removeAttribute('src');
    }

    get desktop() {
      return this.#desktop;
    }

    connectedCallback() {
      // A value that was set before the element was defined hides the accessor.
      for (const name of ['json', 'src'] as const) {
        if (!Object.hasOwn(this, name)) continue;
        const value = this[name];
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      this.#schedule();
    }

    disconnectedCallback() {
      this.#schedule();
    }

    attributeChangedCallback() {
      this.#schedule();
    }

    /** Acts once the running script has ended, by when a move is complete and all properties are set. */
    #schedule() {
      if (this.#isDue) return;
      this.#isDue = true;
      const endMounting = beginMounting();
      Promise.resolve(started)
        .then(() => ((this.#isDue = false), this.#update()))
        .catch(report)
        .finally(endMounting);
    }

    async #update() {
      const json = snapshot(this.#json) ?? undefined;
      const block = this.querySelector<HTMLElement>(':scope > script[type="application/json"]');
      const source = json === undefined ? this.src || block || undefined : undefined;
      const shown = this.#shown;
      if (this.isConnected && shown && shown.source === source) {
        const desktop = this.#desktop;
        if (source || (desktop && json !== undefined && revise(desktop, shown.json, json)))
          return void (shown.json = json);
      }
      shown?.life.abort();
      this.#shown = this.#desktop = undefined;
      if (!this.isConnected) return;
      if ((json ?? source) === undefined) return this.#explainEmptiness();
      const life = new AbortController();
      this.#shown = { source, json, life };
      if (typeof source !== 'string') return this.#mount(source ? readBlock(source) : json, life.signal);
      const loaded = await readSource(this, source, life.signal);
      if (loaded !== undefined) this.#mount(loaded, life.signal, true);
    }

    /** React passes no property to an element that it hydrates, and writes an attribute to one that is not defined yet. */
    #explainEmptiness() {
      const lacksSource = () => this.isConnected && !this.#hasJson && !this.#shown;
      if (lacksSource() && this.hasAttribute('json'))
        throw new ZfuseError(
          'json-attribute',
          `<zk-mount>: json is a property, and no attribute. ${USE_REF}`,
        );
      const message = `<zk-mount> is empty: it has no property json, no src and no JSON block. ${USE_REF}`;
      setTimeout(() => lacksSource() && warn(message), PATIENCE);
    }

    #mount(json: unknown, signal: AbortSignal, hasPlaceholder = false) {
      if (signal.aborted) return;
      const desktop = mountWith(json, (page, own) => {
        own[RELAY] = (widget, event) => relay(this, widget, event);
        this[hasPlaceholder ? 'replaceChildren' : 'append'](page);
      });
      signal.addEventListener('abort', () => desktop.unmount());
      const tell = () => signal.aborted || announce(this, 'mounted', (this.#desktop = desktop));
      // `mountWith` reports a late failure itself.
      desktop.ready.then(tell, () => {});
    }
  };

/** Defines the element once. No instance mounts before `started`. */
export function defineElement(started?: Promise<unknown>): void {
  if (globalThis.customElements && !customElements.get('zk-mount'))
    customElements.define('zk-mount', elementClass(started));
}

/**
 * Defines `<zk-mount>`, as the script tag does. It does nothing on a server, or a second time.
 * With a `nonce`, JSON from markup is mounted only where the markup has it too.
 */
export function defineMountElement({ nonce }: { nonce?: string } = {}): void {
  if (nonce) ownScript.nonce = nonce;
  const isParsing = globalThis.document?.readyState === 'loading';
  defineElement(
    isParsing ? new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve)) : undefined,
  );
}
