import { getOwn } from '../../protocol/index.js';
import {
  CORE_FUNCTIONS,
  type ActiveNode,
  type Host,
  type Locals,
  type Place,
  type Steps,
} from '../../zuml/index.js';
import type { Component } from '../components/component.js';
import { formatFunction } from '../regional.js';
import type { Page } from '../scopes/page.js';
import type { Composition } from './composition.js';
import type { Vantage } from './implicit-objects.js';
import { Labels } from './labels.js';
import { warnOfMisspeltName } from './misspelt-names.js';
import { lookUp } from './variables.js';

/** Where the top components of a file or a template go among their siblings, and the list of them. */
export interface Slot {
  readonly before: Component | null;
  readonly made: Component[];
}

const FUNCTIONS = {
  ...CORE_FUNCTIONS,
  l: Labels.getLabel,
  l2: Labels.getLabel,
  formatNumber: formatFunction('number'),
  formatDate: formatFunction('date'),
};

/** A place in the tree of components that a page is building. */
export class Site implements Host, Vantage {
  constructor(
    readonly composition: Composition,
    /** The parent of what is made here. */
    readonly self: Component | null,
    readonly locals: Locals | undefined,
    readonly slot?: Slot,
  ) {}

  get page(): Page {
    return this.composition.page;
  }
  get markup() {
    return this.page.desktop.webApp.markup;
  }
  /** Of the file whose markup this is. */
  get path(): string {
    return this.composition.file.path;
  }

  get(name: string): unknown {
    return lookUp(this, name)?.value ?? this.page.resolveFunction('', name);
  }

  foundNothing(path: readonly string[], place: Place): void {
    if (this.page.desktop.webApp.development) warnOfMisspeltName(this, path, place);
  }

  getFunction(prefix: string, name: string): unknown {
    const isCore =
      prefix === 'c' ||
      this.composition.file.directives.some(
        (one) => one.name === 'taglib' && one.values.get('prefix')?.pattern === prefix,
      );
    return this.page.resolveFunction(prefix, name) ?? (isCore ? getOwn<unknown>(FUNCTIONS, name) : undefined);
  }

  withLocals(locals: Locals): Site {
    return new Site(this.composition, this.self, locals, this.slot);
  }

  inside(component: Component): Site {
    return new Site(this.composition, component, this.locals);
  }

  add(component: Component): void {
    (this.self ?? this.page).insertBefore(component, this.slot?.before ?? null);
    this.slot?.made.push(component);
  }

  build(node: ActiveNode): Steps | void {
    return this.markup.build(node, this);
  }
}
