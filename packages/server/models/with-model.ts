import type { Component, ComponentOptions, HeldState } from '../engine/component.js';
import type { Page } from '../engine/page.js';
import type { AbstractListModel } from './list-model.js';
import type { ModelLike, ModelLink } from './model-link.js';
import { heldModel, restoredModel } from './stored-models.js';

/** A link that turns items into something by a function of the app's. */
interface RenderingLink<Renderer> extends ModelLink {
  getRenderer(): Renderer | null;
  setRenderer(renderer: Renderer | null): void;
}

export interface ModelHolder<Renderer, Link> {
  get model(): AbstractListModel | null;
  set model(model: ModelLike | null);
  getModel(): AbstractListModel | null;
  setModel(model: ModelLike | null): void;
  /** @internal What `setModel` does, for a class that writes its own. */
  linkModel(model: ModelLike | null): void;
  getItemRenderer(): Renderer | null;
  setItemRenderer(renderer: Renderer | null): void;
  /** Absent until it has had a model or a renderer. */
  readonly link?: Link;
  makeLink(): Link;
}

/** `base` itself, typed with the members that `modelHolder` gives its subclass. */
export function withModel<
  Base extends new () => Component,
  Properties,
  Renderer,
  Link extends RenderingLink<Renderer>,
>(base: Base) {
  type Options = ComponentOptions<Properties & { model?: ModelLike | null; itemRenderer?: Renderer | null }>;
  return base as unknown as new (
    ...args: [Options?] | string[]
  ) => InstanceType<Base> & ModelHolder<Renderer, Link>;
}

/** A mixin that gives a class `model` and `itemRenderer`. The class says in `makeLink` how items are shown. */
export function modelHolder<Renderer, Link extends RenderingLink<Renderer>>(
  Parent: typeof Component,
): { prototype: Component } {
  abstract class Holder extends Parent implements ModelHolder<Renderer, Link> {
    declare link?: Link;

    abstract makeLink(): Link;

    get model(): AbstractListModel | null {
      return this.getModel();
    }
    set model(model: ModelLike | null) {
      this.setModel(model);
    }
    getModel(): AbstractListModel | null {
      return this.link?.model ?? null;
    }
    setModel(model: ModelLike | null): void {
      this.linkModel(model);
    }
    linkModel(model: ModelLike | null): void {
      if (model != null || this.link) (this.link ??= this.makeLink()).setModel(model);
    }
    getItemRenderer(): Renderer | null {
      return this.link?.getRenderer() ?? null;
    }
    setItemRenderer(renderer: Renderer | null): void {
      (this.link ??= this.makeLink()).setRenderer(renderer);
    }

    override onPageAttached(page: Page, oldPage: Page | null): void {
      if (page !== oldPage) this.link?.connect();
    }
    override onPageDetached(): void {
      this.link?.connect();
    }
    override heldState(): HeldState {
      return heldModel(this, this.getModel(), this.getItemRenderer());
    }
    override restoreState({ model }: Record<string, unknown>): void {
      this.children.clear();
      this.setModel(restoredModel(model));
    }
    override afterClone(original: this): void {
      this.link = undefined;
      if (!original.getModel()) return;
      this.children.clear();
      this.setItemRenderer(original.getItemRenderer());
      this.setModel(original.getModel());
    }
  }
  return Holder;
}
