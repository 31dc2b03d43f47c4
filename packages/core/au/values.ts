import { setOwn } from '../../protocol/index.js';
import { descendantsOf } from '../widget/tree.js';
import type { Widget } from '../widget/widget.js';
import { wireValue } from './queue.js';
import { distinctPaths } from './targets.js';

/** A request's `values`: each input that has an id, by the shortest path that tells it from its namesakes. */
export function formValues(desktop: Widget): Record<string, unknown> {
  const byId = new Map<string, Widget[]>();
  for (const widget of descendantsOf(desktop)) {
    if (widget.id && !byId.get(widget.id)?.push(widget)) byId.set(widget.id, [widget]);
  }
  const values = {};
  for (const namesakes of byId.values()) {
    distinctPaths(namesakes).forEach((path, index) => {
      const value = namesakes[index]?.formValue_();
      if (value !== undefined) setOwn(values, path, wireValue(value, `The value of ${path}`));
    });
  }
  return values;
}
