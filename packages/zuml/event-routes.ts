/** The small languages of the `forward` and `fulfill` attributes. */
import { MarkupError } from './source.js';
import type { Forward, Fulfill } from './template.js';
import type { Text } from './text.js';

const FORWARD = /^(?:(on[A-Z]\w*)\s*=\s*)?(?:([^()=]+)\.)?(on[A-Z]\w*)\s*(?:\((.*)\))?$/;
const TRIGGER = /^(?:(.+)\.)?(on[A-Z]\w*)$/;

const unlessEmpty = (text: Text | undefined) => (text?.pattern ? text : undefined);

export function parseForwards(text: Text): Forward[] {
  return text.items().map((item) => {
    const [, event = 'onClick', targetPattern = '', targetEvent, dataPattern = ''] =
      FORWARD.exec(item.pattern) ?? [];
    if (!targetEvent)
      throw new MarkupError(
        'bad-markup',
        text,
        'Expected a forward such as "onSave" or "onOK=win.onSave(data)".',
      );
    const [target, data] = item.pieces([targetPattern.trim(), dataPattern.trim()]).map(unlessEmpty);
    return { source: text.source, offset: text.offset, event, target, targetEvent, data };
  });
}

export function parseFulfill(text: Text): Fulfill {
  const [, before = '', after = ''] = /^([^=]*)=?(.*)$/.exec(text.pattern) ?? [];
  const [events, uri] = text.pieces([before, after.trim()]);
  const triggers = (events?.items() ?? []).map((item) => {
    const [, target = '', event] = TRIGGER.exec(item.pattern) ?? [];
    if (!event)
      throw new MarkupError('bad-markup', text, 'Expected an event such as "onOpen" or "more.onClick".');
    return { target: unlessEmpty(item.withPattern(target.trim())), event };
  });
  return { source: text.source, offset: text.offset, triggers, uri: unlessEmpty(uri) };
}
