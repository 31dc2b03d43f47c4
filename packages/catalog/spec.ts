import type { Code } from '../protocol/index.js';

/** What each type of property holds. */
export interface ValueTypes {
  string: string;
  boolean: boolean;
  int: number;
  number: number;
  /** A 64-bit whole number: its digits as text where a double would lose some. */
  long: number | string;
  /** An exact decimal, as a numeral such as `-1234.50`. */
  decimal: string;
  /** One of the property's `values`. */
  enum: string;
  /** A CSS length. A bare number means pixels. */
  length: string;
  /** A share of the free room (`1`, `2`, `true`), `min` to fit the content, or `''` for none. */
  flex: string;
  /** A link or a document. Script URLs are refused. */
  url: string;
  /** The address of an image, a sound or a film, which may also be a `data:` URL. */
  media: string;
  /** Trusted markup. */
  html: string;
  /** Trusted source text, or a function. */
  code: string | Code | ((...args: never[]) => unknown);
  /** An instant, or a day without a time, which travels as ISO 8601 text. */
  date: Date;
  /** Plain data that the widget interprets. */
  json: unknown;
}

export interface PropertySpec {
  readonly type: keyof ValueTypes;
  /** Without one, the property is `''`, `false` or `null`, by its type. */
  readonly default?: unknown;
  readonly values?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  /** A server or a model keeps it up to date, and markup cannot set it. */
  readonly managed?: boolean;
  /** It holds a script for the browser, so expressions in markup become its values and never its text. */
  readonly script?: boolean;
  /** Its text holds the settings of an upload, such as `true,maxsize=500`, and is checked as such. */
  readonly uploadSettings?: boolean;
  /** The feature whose chunk a page needs where it sets the property. */
  readonly feature?: string;
}

/** `zk.js` is built without `data` and `widgets`, so browser code must not read them. */
export interface EventSpec {
  /** The type of each entry of the event's data. */
  readonly data?: Readonly<Record<string, keyof ValueTypes>>;
  /**
   * Makes it a state event: for each entry of the data, the property that the user changed. It reaches
   * the server even when nothing listens there.
   */
  readonly state?: Readonly<Record<string, string>>;
  /** Entries of the data that hold a widget or a list of widgets: uuids on the wire, components on the server. */
  readonly widgets?: readonly string[];
  /** No user causes it, so a server takes it from a widget that is hidden or under a modal window too. */
  readonly automatic?: boolean;
  /** It brings uploaded files. This names the property that holds the upload's settings. */
  readonly files?: string;
  /** It ends a drag. This names the entry of the data that holds the dragged widget. */
  readonly dragged?: string;
  /** A newer event replaces one that still waits to be sent. */
  readonly latestOnly?: boolean;
}

/** All that is known of a widget apart from how it draws and behaves. Specs are plain literals. */
export interface WidgetSpec {
  readonly className: string;
  /** Abstract classes have none. */
  readonly tag?: string;
  readonly extends?: WidgetSpec;
  readonly properties?: Readonly<Record<string, PropertySpec>>;
  readonly events?: Readonly<Record<string, EventSpec>>;
  /** The property that text inside the element sets. Without one, text becomes labels. */
  readonly text?: string;
  /** The property that a request's `values` reports. */
  readonly formValue?: string;
  /** The tags allowed as children. Any, when absent. */
  readonly children?: readonly string[];
  /** The tags allowed as the parent. Any, when absent. */
  readonly parents?: readonly string[];
  /** A parent takes one child of this kind at most. */
  readonly single?: boolean;
  /** Its descendants' ids are its own affair. */
  readonly idSpace?: boolean;
  /** Its children are out of sight until it opens, so a lazy mount leaves them as JSON until then. */
  readonly lazy?: boolean;
  /** It does something while it is out of sight, as a timer does, so a lazy mount makes it at once. A name says that it does so only where that property is set. */
  readonly active?: boolean | string;
}

export const text = { type: 'string' } as const;
export const flag = { type: 'boolean' } as const;
export const flagOn = { type: 'boolean', default: true } as const;
export const length = { type: 'length' } as const;
export const url = { type: 'url' } as const;
export const media = { type: 'media' } as const;
/** A count where 0 means "no limit" or "the browser's choice". */
export const count = { type: 'int', default: 0, min: 0 } as const;
