import { EventQueue, stateOf } from '../core/au/queue.js';
import { ZkEvent, type Widget } from '../core/toolkit.js';
import { encodeData, encodingOf } from './event-data.js';
import { replacementOf, urgencyOf } from './interests.js';
import { uploadResults } from './uploads.js';

/** Holds events in the server's terms, and leaves out those that it does not know. */
export class ClassicQueue extends EventQueue {
  override add(event: ZkEvent, deferred: boolean, ahead: boolean): void {
    const { name, target } = event;
    if (name === 'onColVisible') return this.add(visibilityOf(event), deferred, ahead);
    const results = name === 'onUpload' ? uploadResults(event) : [];
    if (results.length) return results.forEach((result) => this.add(result, deferred, ahead));
    const isUnknown = deferred && stateOf(event) && urgencyOf(target!, name) === undefined;
    if (isUnknown || encodingOf(event) === null) return;
    const entry = { event, data: encodeData(event), deferred };
    const replacement = !deferred && target && replacementOf(target, name);
    this.entries = this.entries.filter((other, index, all) => {
      const isTwin = !other.deferred && other.event.target === target && other.event.name === name;
      return !(isTwin && (replacement === 'any' || (replacement === 'adjacent' && index === all.length - 1)));
    });
    this.entries[ahead ? 'unshift' : 'push'](entry);
  }
}

function visibilityOf({ data }: ZkEvent): ZkEvent {
  const { column } = data as { column: Widget };
  return new ZkEvent(column, 'setAttr', ['visible', column.isVisible()]);
}
