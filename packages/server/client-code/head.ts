import type { Command } from '../../protocol/index.js';
import { ClientCode } from './client-code.js';
import type { ScriptClient, ScriptStore } from './script-store.js';

/** An element of the document's head. Pages added to a live desktop load their scripts and styles too. */
export interface HeadItem {
  tag: 'script' | 'style' | 'link' | 'meta';
  /** Such as `src`, `href`, `rel`, `media`, `type`, `name`, `content`. */
  attributes?: Readonly<Record<string, string>>;
  /** Trusted text of a script or a style. It is served as a resource, so that a strict policy allows it. */
  content?: string | ClientCode;
}

/** A desktop, as far as the addresses of its resources depend on it. */
interface HeadOwner extends ScriptClient {
  readonly webApp: { readonly scripts: ScriptStore };
  encodeURL(url: string): string;
}

/** The address of a head item's script or stylesheet. Text becomes a resource. */
export function headUrl(desktop: HeadOwner, { tag, attributes = {}, content }: HeadItem): string | undefined {
  const text = content instanceof ClientCode ? content.toFile() : content;
  if (text) return desktop.webApp.scripts.publish(desktop, text, tag === 'script' ? 'js' : 'css');
  const url = attributes.src ?? attributes.href;
  return url && desktop.encodeURL(url);
}

/** What loads a head item into a document that is there already. */
export function headCommands(desktop: HeadOwner, item: HeadItem): Command[] {
  const { tag, attributes } = item;
  const url = headUrl(desktop, item);
  if (!url) return [];
  if (tag === 'script') return [['loadScript', url]];
  const isStyle = tag === 'style' || attributes?.rel === 'stylesheet';
  return isStyle ? [['loadCSS', url, null, attributes?.media]] : [];
}
