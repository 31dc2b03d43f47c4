import type { Component } from '../engine/component.js';
import type { Page } from '../engine/page.js';

/** The controller of a part of a page. Each hook may be asynchronous. */
export interface Composer<T extends Component = Component> {
  /** Before the component is made. Return `null` or `false` to leave it out. */
  doBeforeCompose?(page: Page, parent: Component | null, info: { readonly tag: string }): unknown;
  /** It has its properties, and no children yet. */
  doBeforeComposeChildren?(component: T): unknown;
  /** It is complete, and the composer's fields and listeners are wired. */
  doAfterCompose?(component: T): unknown;
  /** Return `true` where the error is dealt with, so that the page goes on. */
  doCatch?(error: unknown): unknown;
  doFinally?(): unknown;
}

/** A base for composers. A plain class is wired in the same way; this one adds `self` and `page`. */
export class SelectorComposer<T extends Component = Component> implements Composer<T> {
  /** Selectors by field name. A field that holds an array gets all the matches, any other the first. */
  static wire?: Readonly<Record<string, string>>;
  /** Method names by event and selector, as in `{ 'onClick = #save; onOK = textbox': 'save' }`. */
  static listen?: Readonly<Record<string, string>>;

  /** The component that it is applied to. */
  declare readonly self: T;

  get page(): Page | null {
    return this.self.page;
  }
  getSelf(): T {
    return this.self;
  }
  getPage(): Page | null {
    return this.page;
  }
  doAfterCompose(_component: T): unknown {
    return undefined;
  }
}

export { SelectorComposer as GenericForwardComposer };
