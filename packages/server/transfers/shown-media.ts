import type { SetOptions } from '../../catalog/index.js';
import { isRecord, wrongType, type WidgetNode } from '../../protocol/index.js';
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

type WithContent<Base extends new () => Component, Properties> = new (
  ...args: [ComponentOptions<Properties & { content?: Media | null }>?] | string[]
) => InstanceType<Base> & ContentHolder;

/** `base` itself, typed with the members that `shownContent` gives its subclass. */
export function withContent<Base extends new () => Component, Properties>(base: Base) {
  return base as unknown as WithContent<Base, Properties>;
}

/** A mixin that gives a class with a `src` the property `content`. Setting either clears the other. */
export function shownContent(Parent: typeof Component): typeof Component {
  return class extends Parent implements ContentHolder {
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

    setSrc(src: string | null, options?: SetOptions): this {
      this.assignProperty('src', src, options);
      this.setContent(null);
      return this;
    }

    override renderProperties(node: WidgetNode): void {
      super.renderProperties(node);
      const { shown, desktop } = this;
      if (shown && desktop)
        node.src = desktop.encodeURL(mediaPath(desktop, `${this.uuid}.${shown.version}`, shown.media.name));
    }
  };
}

export function findShown(desktop: Desktop, key: string): Media | undefined {
  const holder = desktop.getComponentByUuidIfAny(key.replace(/\..*/s, ''));
  const shown = holder && 'shown' in holder && holder.shown;
  return isRecord(shown) && shown.media instanceof Media ? shown.media : undefined;
}
