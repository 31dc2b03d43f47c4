import type { SetOptions } from '../../catalog/index.js';
import { wrongType, type WidgetNode } from '../../protocol/index.js';
import type { Component, ComponentOptions } from '../engine/component.js';
import type { Desktop } from '../engine/desktop.js';
import { Media } from '../media/media.js';
import { randomId } from '../random-id.js';
import { mediaPath } from './transfers.js';

/** A component that shows content which the server holds, in place of its `src`. */
export interface ContentHolder {
  content: Media | null;
  getContent(): Media | null;
  setContent(media: Media | null): void;
}

type Sourced = Component & { setSrc(src: string | null, options?: SetOptions): unknown };

/** Gives a class with a `src` the property `content`. Setting either clears the other. */
export function withContent<Base extends new () => Sourced, Properties>(base: Base) {
  class Holder extends (base as new () => Sourced) implements ContentHolder {
    declare private shown?: { media: Media; version: string };

    get content(): Media | null {
      return this.getContent();
    }
    set content(media: Media | null) {
      this.setContent(media);
    }
    getContent(): Media | null {
      return this.shown?.media ?? null;
    }
    setContent(media: Media | null): void {
      if (media != null && !(media instanceof Media)) throw wrongType(`${this} content`, 'a Media', media);
      if (media) this.assignProperty('src', null);
      // The address depends on the desktop, so it is made when the component is drawn.
      if (media || this.shown) this.invalidate();
      this.shown = media ? { media, version: randomId(4, 'hex') } : undefined;
    }

    override setSrc(src: string | null, options?: SetOptions): this {
      this.assignProperty('src', src, options);
      this.setContent(null);
      return this;
    }

    override renderProperties(node: WidgetNode): void {
      super.renderProperties(node);
      const { shown, desktop } = this;
      if (shown)
        node.src = desktop!.encodeURL(mediaPath(desktop!, `${this.uuid}.${shown.version}`, shown.media.name));
    }
  }
  type Options = ComponentOptions<Properties & { content?: Media | null }>;
  return Holder as unknown as new (...args: [Options?] | string[]) => InstanceType<Base> & ContentHolder;
}

export function findShown(desktop: Desktop, key: string): Media | undefined {
  const holder = desktop.getComponentByUuidIfAny(key.split('.')[0]!);
  return (holder as { shown?: { media: Media } } | null)?.shown?.media;
}
