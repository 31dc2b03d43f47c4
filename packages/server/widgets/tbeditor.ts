import xss from 'xss';
import type { SetOptions } from '../../catalog/index.js';
import { buttonsIn, isSafeLink } from '../../values/rich-text.js';
import { dataEntry, type Event } from '../engine/event.js';
import { TbeditorBase } from './generated/tbeditor.generated.js';

const TAGS = 'p br hr h1 h2 h3 h4 h5 h6 blockquote pre code ul li strong b em i u s del'.split(' ');

/** Keeps what the editor can show. HTML without text is `''`, so that `no empty` refuses it. */
function sanitised(markup: unknown): string {
  const clean = xss(String(markup ?? ''), {
    whiteList: { ...Object.fromEntries(TAGS.map((tag) => [tag, []])), a: ['href'], ol: ['start'] },
    stripIgnoreTag: true,
    stripIgnoreTagBody: ['script', 'style'],
    onTagAttr: (_tag, name, value) => (name === 'href' && !isSafeLink(value) ? '' : undefined),
  });
  return clean.replace(/<[^>]*>|&nbsp;/g, '').trim() ? clean : '';
}

/** Its value is always sanitised, whether it comes from the user or from code. */
export class Tbeditor extends TbeditorBase {
  override setRawValue(value: unknown, options?: SetOptions): this {
    return super.setRawValue(sanitised(value), options);
  }

  override setConfig(config: unknown, options?: SetOptions): this {
    const btns = buttonsIn(config);
    return this.assignProperty('config', btns && { btns }, options);
  }

  override service(event: Event): Event | null {
    const value = dataEntry(event, 'value');
    if (value != null) Object.assign(Object(event.data), { value: sanitised(value) });
    return super.service(event);
  }
}
