import { coerceValue } from '../../catalog/base.js';
import { isRecord, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { membersOf } from '../classes/types.js';
import { currentComposition } from '../dom/composition.js';
import { whenClassesLoaded } from '../nodes/classes.js';
import { applyEntry } from '../nodes/entries.js';
import { checkUuid, TreeBuilder } from '../nodes/tree-builder.js';
import { batch } from '../widget/batch.js';
import { ZkEvent } from '../widget/event.js';
import { widgetOfNode } from '../widget/lookup.js';
import { keysInOrder } from '../widget/options.js';
import { isAncestor } from '../widget/tree.js';
import type { Widget } from '../widget/widget.js';
import { cmd1, commandCause, commandDesktop } from './commands.js';
import { replaceKeepingState } from './succession.js';
import { findTarget } from './targets.js';
import { zAu } from './zau.js';

/** Long enough for the browser to paint first. */
export const ECHO_DELAY = 30;

let setting: Widget | undefined;

/**
 * While a server is setting a property of `widget`: the events of the request that it answers. An input
 * tells by them whether the server has seen its text.
 */
export function serverUpdateCause(widget: Widget): readonly ZkEvent[] | undefined {
  return setting === widget ? commandCause() : undefined;
}

function parentOf(widget: Widget): Widget {
  if (widget.parent?.parent) return widget.parent;
  throw new ZfuseError('bad-target', 'the page itself takes only addChd.');
}

function insert(parent: Widget, nodes: unknown[], before: () => Widget | null): Promise<void> | void {
  const desktop = commandDesktop();
  return whenClassesLoaded(nodes.flat(), () => {
    const sibling = before();
    for (const child of new TreeBuilder(desktop, parent).build(nodes.flat(), 'nodes'))
      parent.insertBefore(child, sibling);
  });
}

function methodOf(widget: Widget, name: unknown) {
  const method = typeof name === 'string' && !(name in Object.prototype) && membersOf(widget)[name];
  if (typeof method === 'function' && name !== '$class') return method;
  throw new ZfuseError('no-method', `${widget.widgetName} has no method ${quote(name)}.`);
}

export const widgetCommands = {
  setAttr(widget: Widget, name: string, value: unknown): void {
    if (typeof name !== 'string') throw wrongType('the name', 'a string', name);
    if (commandDesktop().channel.queue.hasUnsent(widget, name)) return;
    setting = widget;
    try {
      applyEntry(widget, name, value, widget.id ? `$${widget.id}` : widget.widgetName, coerceValue);
    } finally {
      setting = undefined;
    }
  },

  setAttrs(widget: Widget, values: Record<string, unknown>): void {
    if (!isRecord(values)) throw wrongType('the properties', 'a map', values);
    const errors: unknown[] = [];
    batch(() => {
      for (const name of keysInOrder(values)) {
        try {
          Reflect.apply(cmd1.setAttr!, cmd1, [widget, name, values[name]]);
        } catch (error) {
          errors.push(error);
        }
      }
    });
    if (errors.length) throw errors[0];
  },

  addChd: (widget: Widget, ...nodes: unknown[]) => insert(widget, nodes, () => null),
  addBfr: (widget: Widget, ...nodes: unknown[]) => insert(parentOf(widget), nodes, () => widget),
  addAft: (widget: Widget, ...nodes: unknown[]) => insert(parentOf(widget), nodes, () => widget.nextSibling),

  outer(widget: Widget, ...nodes: unknown[]): Promise<void> | void {
    const desktop = commandDesktop();
    function replace(): Promise<void> | void {
      // Text that an input method is composing does not survive the loss of its element.
      const composition = currentComposition();
      if (composition && isAncestor(widget, widgetOfNode(composition.target)))
        return composition.ended.then(replace);
      replaceKeepingState(
        desktop,
        widget,
        new TreeBuilder(desktop, parentOf(widget), widget).build(nodes.flat(), 'nodes'),
      );
    }
    return whenClassesLoaded(nodes.flat(), replace);
  },

  move: (widget: Widget, next: string | null): void =>
    void parentOf(widget).insertBefore(widget, next === null ? null : findTarget(commandDesktop(), next)),
  rm: (widget: Widget): void => void (parentOf(widget) && widget.detach()),
  uuid: (widget: Widget, uuid: unknown): void => void widget.setUuid(checkUuid(uuid, 'uuid', widget)),
  focus: (widget: Widget): void => void widget.focus(),
  select: (widget: Widget, start?: number, end?: number): void =>
    void methodOf(widget, 'select').call(widget, start, end),
  invoke: (widget: Widget, name: unknown, ...args: unknown[]): void =>
    void methodOf(widget, name).apply(widget, args),
  echo2: (widget: Widget, name: string, data?: unknown): void =>
    zAu.send(new ZkEvent(widget, name, data, { implicit: true }), ECHO_DELAY),
};
