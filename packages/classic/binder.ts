/** Lets `zkbind` speak to the view model of a ZK server. */
import { zAu, ZkEvent, type Widget } from '../core/toolkit.js';

function send(this: Widget, { data }: ZkEvent): void {
  const { cmd, args, global } = Object(data);
  const name = `${global ? 'onBindGlobalCommand' : 'onBindCommand'}$${cmd}`;
  zAu.send(new ZkEvent(this, name, { cmd, args }, { toServer: true }));
}

/** The server calls it before it sends the command's changes, and the callbacks are to see those. */
function afterCommand(this: Widget, cmd: string, args: unknown): void {
  setTimeout(() => this.fire('onAfterCommand', { cmd, args }));
}

/** For the widget at which a view model begins. */
export function connectBinder(widget: Widget): void {
  Object.assign(widget.setListener('onBindCommand', send), { $afterCommand: afterCommand });
}
