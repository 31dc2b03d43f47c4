import type { Command } from '../../protocol/index.js';
import { ClientCode } from '../client-code/client-code.js';
import type { Desktop } from '../scopes/desktop.js';
import type { HeadItem } from '../scopes/head.js';

/** The address of a head item's script or stylesheet. Text becomes a resource. */
export function headUrl(desktop: Desktop, { tag, attributes = {}, content }: HeadItem): string | undefined {
  const text = content instanceof ClientCode ? content.toFile() : content;
  if (text) return desktop.webApp.scripts.publish(desktop, text, tag === 'script' ? 'js' : 'css');
  const url = attributes.src ?? attributes.href;
  return url && desktop.encodeURL(url);
}

/** What loads a head item into a document that is there already. */
export function headCommands(desktop: Desktop, item: HeadItem): Command[] {
  const { tag, attributes } = item;
  const url = headUrl(desktop, item);
  if (!url) return [];
  if (tag === 'script') return [['loadScript', url]];
  const isStyle = tag === 'style' || attributes?.rel === 'stylesheet';
  return isStyle ? [['loadCSS', url, null, attributes?.media]] : [];
}
