/** What both sides allow in the HTML of a rich text editor. */
import { isRecord, wrongType } from '../protocol/index.js';

export const isSafeLink = (address: string): boolean => /^(https?:\/\/|mailto:|tel:|[/#])/i.test(address);

/** The names in the `btns` of an editor's `config`, which may be in groups. `undefined` stands for all buttons. */
export function buttonsIn(config: unknown): string[] | undefined {
  const map = config instanceof Map ? Object.fromEntries(config) : (config ?? {});
  if (!isRecord(map) || !Array.isArray(map.btns ?? []))
    throw wrongType('tbeditor.config', 'a map whose "btns" is a list', config);
  return Array.isArray(map.btns) ? map.btns.flat().map(String) : undefined;
}
