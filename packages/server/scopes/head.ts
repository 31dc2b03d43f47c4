import type { ClientCode } from '../client-code/client-code.js';

/** An element of the document's head. Pages added to a live desktop load their scripts and styles too. */
export interface HeadItem {
  tag: 'script' | 'style' | 'link' | 'meta';
  /** Such as `src`, `href`, `rel`, `media`, `type`, `name`, `content`. */
  attributes?: Readonly<Record<string, string>>;
  /** Trusted text of a script or a style. It is served as a resource, so that a strict policy allows it. */
  content?: string | ClientCode;
}
