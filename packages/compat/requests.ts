/** The further members of `zAu`, and `zk.Service`. */
import { cmd0, commandDesktop, runCommands } from '../core/au/commands.js';
import { globalCommands } from '../core/au/global-commands.js';
import { ZkObject } from '../core/classes/object.js';
import { failureHandlers } from '../core/network/failure.js';
import {
  attempt,
  Desktop,
  ensurePackage,
  jq,
  partOf,
  showNotification,
  Widget,
  zAu,
  zk,
  ZkEvent,
  zWatch,
  type EventOptions,
} from '../core/toolkit.js';
import type { NotificationOptions } from '../core/dialogs/notification.js';
import { desktops } from '../core/widget/desktop.js';
import { getOwn } from '../protocol/index.js';
import { addMembers } from './members.js';

type AfterCommand = (data: unknown) => void;

/** Sends a widget's commands to its component, which answers by invoking the widget's `$afterCommand`. */
class Service extends ZkObject {
  declare $view: Widget;
  declare callbacks_: [command: string, callback: AfterCommand][];
  declare lastCommand_: string;

  override $init(widget: Widget): void {
    Object.assign(this, { $view: widget, callbacks_: [] });
  }

  command(name: string, args?: unknown, options?: EventOptions, timeout?: number): this {
    this.lastCommand_ = name;
    const data = { cmd: name, args };
    zAu.send(
      new ZkEvent(this.$view, `onAuServiceCommand$${name}`, data, { toServer: true, ...options }),
      timeout,
    );
    return this;
  }

  /** Without a name, it is about the last command. */
  after(name: string | AfterCommand, callback?: AfterCommand): this {
    if (typeof name === 'function') this.callbacks_.push([this.lastCommand_, name]);
    else if (callback) this.callbacks_.push([name, callback]);
    return this;
  }

  unAfter(name: string, callback: AfterCommand): this {
    this.callbacks_ = this.callbacks_.filter((each) => each[0] !== name || each[1] !== callback);
    return this;
  }

  destroy(): void {
    this.callbacks_ = [];
  }
}

function addService(): void {
  const serviceOf = partOf((widget: Widget) => new Service(widget));
  Object.assign(zk, { Service });
  addMembers(Widget.prototype, {
    $service(): Service {
      return serviceOf(this);
    },
    $afterCommand(name: string, data: unknown): void {
      for (const [command, callback] of serviceOf(this).callbacks_)
        if (command === name) attempt(() => callback(data));
    },
  });
}

interface NotificationSettings extends Pick<NotificationOptions, 'type' | 'closable'> {
  ref?: Widget | string | null;
  pos?: string | null;
  dur?: number | null;
}

/** The command `showNotification` goes through `zul.wgt.Notification.show`. */
function addNotification(): void {
  const Notification = {
    show(message: string, _page?: unknown, { ref, pos, dur, ...rest }: NotificationSettings = {}): void {
      showNotification(
        message,
        { ...rest, target: Widget.$(ref), position: pos, duration: dur },
        commandDesktop(),
      );
    },
  };
  const { show } = Notification;
  const plain = globalCommands.showNotification;
  const command: typeof plain = (message, options) => {
    if (Notification.show === show) return plain(message, options);
    const { target, position: pos, duration: dur, ...rest } = options ?? {};
    Notification.show(message, null, { ...rest, ref: Widget.$(target), pos, dur });
  };
  addMembers(ensurePackage('zul.wgt'), { Notification });
  if (cmd0.showNotification === plain) cmd0.showNotification = command;
  globalCommands.showNotification = command;
}

export function addToRequests(): void {
  const showError = (code: string, detail?: string): void => zk.error(detail ?? code);
  const ajaxSettings: { headers?: Record<string, string>; timeout?: number } = {};
  const own = addMembers(zAu, {
    ajaxSettings,
    showError,
    toJSON: (_target: unknown, data: unknown): string => jq.toJSON(data),
    /** Queues an event for the next request. */
    addAuRequest: (desktop: Desktop, event: ZkEvent): void => desktop.channel.send(event, -1),
    getAuRequests: (desktop: Desktop): ZkEvent[] => desktop.channel.queue.entries.map(({ event }) => event),
    /** Sends the events that wait. Returns whether there were any. */
    sendNow({ channel }: Desktop): boolean {
      const last = channel.queue.entries.pop()?.event;
      last?.addOptions({ defer: false });
      if (last) channel.send(last);
      return !!last;
    },
    /** Runs commands that are listed as a name and its arguments in turn. The arguments may be JSON text. */
    doCmds(desktopId: string, list: unknown[]): void {
      const argumentsAt = (index: number) =>
        (typeof list[index] === 'string' ? JSON.parse(list[index]) : list[index]) ?? [];
      const commands = list.flatMap((name, index) => (index % 2 ? [] : [[name, ...argumentsAt(index + 1)]]));
      void runCommands(getOwn(Desktop.all, desktopId) ?? commandDesktop(), commands, []);
    },
  });
  zWatch.listen({
    onSend: [
      own,
      () => {
        const { headers, timeout } = own.ajaxSettings;
        for (const desktop of desktops) {
          Object.assign(desktop.headers, headers);
          if (timeout) Object.assign(desktop.channel.options, { timeout });
        }
      },
    ],
  });
  // Our own notices say more, and offer what to do, so they stay unless the app has its own.
  failureHandlers.add(({ code, message }) => {
    const isTaken = own.showError !== showError && code !== 'gone' && code !== 'sign-in';
    if (isTaken) own.showError('FAILED_TO_RESPONSE', message);
    return isTaken;
  });
  cmd0.log = (...values: unknown[]) => zk.log(...values);
  addMembers(cmd0, {
    scrollBy: (x: number, y: number) => scrollBy(x, y),
    scrollTo: (x: number, y: number) => scrollTo(x, y),
    submit(id: string): void {
      const form = Widget.$(id)?.$n() ?? document.getElementById(id);
      if (form instanceof HTMLFormElement) form.submit();
    },
  });
  addService();
  addNotification();
}
