/** What the update set and the renderer read of components, pages and desktops. */
import type { ResolvedSpec } from '../../catalog/index.js';
import type { WidgetNode } from '../../protocol/index.js';
import type { Limits } from '../limits.js';
import type { Roots } from '../tree/nodes.js';

/** A component. */
export interface Drawable {
  readonly spec: ResolvedSpec;
  readonly id: string;
  readonly uuid: string;
  readonly desktop: Display | null;
  readonly page: { readonly uuid: string } | null;
  readonly ownedPage?: Roots<Drawable>;
  readonly previousSibling: Drawable | null;
  readonly holder: Drawable | null;
  readonly firstLink: Drawable | null;
  readonly nextLink: Drawable | null;
  readonly propertiesByField: ReadonlyMap<string, { readonly name: string; readonly initial: unknown }>;
  readonly clientMaps?: Partial<Record<string, Map<string, unknown>>>;
  widgetName(): string;
  wantedEvents(): readonly string[];
  toWire(name: string, value: unknown): unknown;
  renderProperties(node: WidgetNode): void;
}

/** A desktop. */
export interface Display {
  readonly webApp: { readonly limits: Limits };
  readonly drawn: boolean;
  isAlive(): boolean;
  getFirstPage(): Roots<Drawable> | null;
  endOverLimit(limit: keyof Limits, reason: string): void;
}

/** An `AuResponse`. */
export interface QueuedCommand {
  readonly command: string;
  readonly args: readonly unknown[];
  readonly depends: Drawable | null;
  readonly size: number;
}
