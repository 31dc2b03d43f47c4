/** The commands on a widget whose arguments differ from ours. */
import { cmd1 } from '../core/au/commands.js';
import { ECHO_DELAY, widgetCommands } from '../core/au/widget-commands.js';
import { membersOf } from '../core/classes/types.js';
import { Page } from '../core/mount/page.js';
import { attempt, childrenOf, runCode, zAu, ZkEvent, zWatch, type Widget } from '../core/toolkit.js';
import { quote } from '../protocol/index.js';
import { applyInterests, isFlag } from './interests.js';
import { setProperty } from './properties.js';
import { resolved } from './references.js';
import { showing } from './showing.js';
import { withWidgets } from './tree.js';
import { warnOnce } from './warnings.js';
import type { Tree } from './wire.js';

/** What `zkx` takes. `script` is the code of the `<script>` components in the tree that are not deferred. */
type Arrival = [tree: Tree, extra?: unknown, commands?: unknown, script?: unknown];

const isTree = (value: unknown): value is Tree => Array.isArray(value) && typeof value[1] === 'string';

/** Each argument is one tree, or a list that has trees among its entries. */
function placing(place: (widget: Widget, made: Widget[]) => unknown) {
  return (widget: Widget, ...given: (Tree | Arrival)[]) => {
    const lists = given.map((each): unknown[] => (isTree(each) ? [each] : each));
    for (const [, , , script] of lists)
      if (typeof script === 'string') attempt(() => runCode(script, 'script'));
    return withWidgets(lists.flat().filter(isTree), (made) => showing(() => place(widget, made)));
  };
}

function replace(widget: Widget, made: Widget[]): unknown {
  if (!(widget instanceof Page)) return widgetCommands.outer(widget, ...made);
  widget.clear();
  return widget.setChildren(made.flatMap((each) => (each instanceof Page ? childrenOf(each) : each)));
}

export const WIDGET_COMMANDS = {
  setAttr(widget: Widget, name: string, value: unknown): void {
    setProperty(widget, name, resolved(value));
    if (isFlag(name)) applyInterests(widget);
  },
  setAttrs(widget: Widget, list: unknown[]): void {
    for (let index = 0; index < list.length; index += 2)
      cmd1.setAttr!(widget, ...(list.slice(index, index + 2) as never[]));
  },
  addChd: placing((widget, made) => widgetCommands.addChd(widget, ...made)),
  addBfr: placing((widget, made) => widgetCommands.addBfr(widget, ...made)),
  addAft: placing((widget, made) => widgetCommands.addAft(widget, ...made)),
  outer: placing(replace),
  rm: (widget: Widget): void => widget.detach(),
  invoke(widget: Widget, name: string, ...args: unknown[]): void {
    if (typeof membersOf(widget)[name] === 'function') widgetCommands.invoke(widget, name, ...args);
    else warnOnce(`${widget.className} has no method ${quote(name)}.`);
  },
  echo2(widget: Widget, name: string, data?: unknown): void {
    zAu.send(
      new ZkEvent(widget, 'echo', data == null ? [name] : [name, data], { ignorable: true }),
      ECHO_DELAY,
    );
  },
  resizeWgt: (widget: Widget): void => void zWatch.fireDown('onSize', widget),
};
