import type { Steps } from '../../zuml/index.js';
import { create } from '../components/classes.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import type { ListDataEvent } from './list-model.js';
import { ModelLink } from './model-link.js';
import { itemVariables } from './model-view.js';

type Render = (owner: never, item: never, index: number) => unknown;
/** Returns the text of an item. */
export type LabelRenderer = Render | { render: Render };

/** Makes a text, and no component, for each item of a model: by the renderer, or by `<template name="model">`. */
export class LabelList extends ModelLink {
  items: readonly unknown[] = [];
  private renderer: LabelRenderer | null = null;
  private isStale = true;

  /** `show` gets no labels where only the selection has changed. */
  constructor(
    owner: Component,
    private readonly show: (labels?: string[]) => void,
  ) {
    super(owner);
  }

  getRenderer(): LabelRenderer | null {
    return this.renderer;
  }
  setRenderer(renderer: LabelRenderer | null): void {
    this.renderer = renderer;
    this.connect();
  }

  protected note({ type }: ListDataEvent): void {
    this.isStale ||= type !== 'state';
  }

  protected *update(): Steps {
    const { model, version } = this;
    if (!model && !this.items.length) return;
    if (!this.isStale) return this.show();
    const total = model ? yield* awaited(model.count()) : 0;
    const items = model && total ? yield* awaited(model.range(0, total)) : [];
    if (version !== this.version) return;
    const labels = items.map((item, index) =>
      String(renderedLabel(this.owner, this.renderer, item, index) ?? ''),
    );
    this.items = items;
    this.isStale = false;
    this.show(labels);
  }
}

/** What the renderer or the owner's template makes of an item, or else the item itself. */
export function renderedLabel(
  owner: Component,
  renderer: LabelRenderer | null,
  item: unknown,
  index: number,
): unknown {
  const args = [owner as never, item as never, index] as const;
  if (renderer) return typeof renderer === 'function' ? renderer(...args) : renderer.render(...args);
  const made = owner.getTemplate('model')?.create(create('div'), null, itemVariables(item, index));
  const texts = made?.map((label) => label.getProperty('value'));
  return texts ? texts.join('').trim() : item;
}
