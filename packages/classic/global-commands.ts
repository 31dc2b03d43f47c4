/** The global commands that we lack, or whose arguments differ from ours. */
import { commandDesktop } from '../core/au/commands.js';
import { clientInfo, globalCommands as ours } from '../core/au/global-commands.js';
import { ECHO_DELAY } from '../core/au/widget-commands.js';
import { parseInert } from '../core/dom/parse.js';
import { runScript } from '../core/packages/resources.js';
import { Desktop, loadScript, runCode, ZkEvent, type Widget } from '../core/toolkit.js';
import { desktops } from '../core/widget/desktop.js';
import { getOwn } from '../protocol/index.js';
import { widgetOf } from './references.js';

type Target = Widget | string | null;

const ALERT_TYPES = { ERROR: 'error', EXCLAMATION: 'warning' } as const;
const NOTIFICATION_TYPES = ['info', 'warning', 'error'] as const;
/** Long enough for a drag of the window's edge to pause. */
const RESIZE_DELAY = 300;

function send(desktop: Desktop, name: string, data?: unknown, timeout?: number): void {
  desktop.channel.send(new ZkEvent(desktop, name, data, { implicit: true }), timeout);
}

const desktopOf = (id?: string) => (id && getOwn(Desktop.all, id)) || commandDesktop();

/** A command by which the server subscribes: `report` runs now, and on each event that `listen` passes on. */
function subscription(
  report: (desktop: Desktop) => void,
  listen: (desktop: Desktop, again: () => void) => void,
) {
  const subscribed = new WeakSet<Desktop>();
  return (id?: string) => {
    const desktop = desktopOf(id);
    if (!subscribed.has(desktop)) listen(desktop, () => report(desktop));
    subscribed.add(desktop);
    report(desktop);
  };
}

function reportClient(desktop: Desktop): void {
  const info = clientInfo();
  const screen = [info.screenWidth, info.screenHeight, info.colorDepth];
  const view = [info.desktopWidth, info.desktopHeight, info.desktopXOffset, info.desktopYOffset];
  const device = [info.devicePixelRatio.toFixed(1), info.orientation, info.timeZone];
  send(desktop, 'onClientInfo', [info.timeZoneOffset, ...screen, ...view.map(Math.round), ...device]);
}

/** ZK's notifications are HTML, and ours are text. */
const textOf = (markup: string) => parseInert(markup.replace(/<br\s*\/?>/gi, '\n')).textContent;

const onWindow = (method: `${'scroll' | 'move' | 'resize'}${'By' | 'To'}`) => (x: number, y: number) =>
  window[method](x, y);

export const GLOBAL_COMMANDS = {
  alert(message: string, title?: string, icon = ''): void {
    ours.alert(message, title, getOwn(ALERT_TYPES, icon));
  },
  obsolete(_desktop: string, message?: string | null): void {
    if (message?.startsWith('script:')) runCode(message.slice('script:'.length), 'obsolete');
    else ours.obsolete(message ?? undefined);
  },
  echo: (id?: string): void => send(desktopOf(id), 'dummy', undefined, ECHO_DELAY),
  /** A global event, for each of the desktops named that is in this page. */
  echoGx(name: string, data: unknown, ...ids: string[]): void {
    for (const desktop of desktops)
      if (ids.includes(desktop.id)) send(desktop, 'echo', [name, data], ECHO_DELAY);
  },
  clientInfo: subscription(reportClient, (desktop, again) => {
    let timer: ReturnType<typeof setTimeout>;
    desktop.listenToWindow_('resize', () => (clearTimeout(timer), (timer = setTimeout(again, RESIZE_DELAY))));
  }),
  visibilityChange: subscription(
    (desktop) =>
      send(desktop, 'onVisibilityChange', {
        hidden: document.hidden,
        visibilityState: document.visibilityState,
      }),
    (desktop, again) => void desktop.listenToWindow_('visibilitychange' as never, again),
  ),
  showBusy(...args: [message?: string] | [target: Target, message: string]): void {
    const target = args.length === 2 ? widgetOf(args[0]) : null;
    ours.showBusy(args.at(-1) as string, target);
  },
  clearBusy: (target?: Target): void => ours.clearBusy(widgetOf(target)),
  showNotification(
    message: string,
    type: string | null,
    _page: unknown,
    target: Target,
    position: string | null,
    _point: unknown,
    duration: number,
    closable: boolean,
  ): void {
    ours.showNotification(textOf(message), {
      type: NOTIFICATION_TYPES.find((each) => each === type),
      target: widgetOf(target) ?? undefined,
      position,
      duration: duration > 0 ? duration : null,
      closable,
    });
  },
  /** Takes pairs of a target and its message. */
  wrongValue(...pairs: Target[]): void {
    for (let index = 0; index < pairs.length; index += 2) {
      const [widget, message] = [widgetOf(pairs[index]), pairs[index + 1] as string];
      if (widget) ours.wrongValue(widget, message);
      else ours.alert(message);
    }
  },
  clearWrongValue: (...targets: Target[]): void =>
    ours.clearWrongValue(targets.flatMap((target) => widgetOf(target) ?? [])),
  scrollIntoView: (target: Target): void => void widgetOf(target)?.scrollIntoView(),
  submit(target: Target): void {
    const node = widgetOf(target)?.$n() ?? document.getElementById(`${target}`);
    if (node instanceof HTMLFormElement) node.submit();
  },
  async loadScript(url: string, callback?: string | null, once?: boolean): Promise<void> {
    await (once ? loadScript(url) : runScript(url));
    if (callback) runCode(callback, 'loadScript');
  },
  scrollBy: onWindow('scrollBy'),
  scrollTo: onWindow('scrollTo'),
  moveBy: onWindow('moveBy'),
  moveTo: onWindow('moveTo'),
  resizeBy: onWindow('resizeBy'),
  resizeTo: onWindow('resizeTo'),
};
