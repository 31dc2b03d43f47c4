import { wrongType, ZfuseError, type PushSettings } from '../../protocol/index.js';
import { membersOf } from '../classes/types.js';
import { clearBusy, showBusy, showPageBusy } from '../dialogs/busy.js';
import { showAlert, type AlertOptions } from '../dialogs/dialog.js';
import { showNotification, type NotificationOptions } from '../dialogs/notification.js';
import { RequestFailure } from '../errors.js';
import { go } from '../network/navigation.js';
import { texts } from '../notices/texts.js';
import { loadEverything } from '../packages/chunks.js';
import { loadScript } from '../packages/loading.js';
import { checkUrl, loadCSS } from '../packages/resources.js';
import { runCode } from '../widget/code.js';
import { errorboxes, pushing, type Desktop } from '../widget/desktop.js';
import { ZkEvent } from '../widget/event.js';
import type { Widget } from '../widget/widget.js';
import { commandDesktop } from './commands.js';
import { setBookmark, setHistoryState } from './history.js';
import { findTarget } from './targets.js';
import { ECHO_DELAY } from './widget-commands.js';
import { zAu } from './zau.js';

type Target = string | Widget;

const targetOf = (target: Target) => findTarget(commandDesktop(), target);
const closeGuards = new WeakMap<Desktop, () => void>();

function sendFromDesktop(name: string, data?: unknown, timeout?: number): void {
  const desktop = commandDesktop();
  desktop.channel.send(new ZkEvent(desktop, name, data, { implicit: true }), timeout);
}

function markWrong(widget: Widget, message: string): void {
  if (typeof membersOf(widget).setErrorMessage === 'function') widget.set('errorMessage', message);
  else if (errorboxes.api) errorboxes.api(widget, message);
  else if (message) showNotification(message, { type: 'error', target: widget });
}

export function clientInfo() {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return {
    timeZone,
    timeZoneOffset: new Date().getTimezoneOffset(),
    locale: navigator.language,
    screenWidth: screen.width,
    screenHeight: screen.height,
    colorDepth: screen.colorDepth,
    desktopWidth: innerWidth,
    desktopHeight: innerHeight,
    desktopXOffset: scrollX,
    desktopYOffset: scrollY,
    devicePixelRatio,
    orientation: innerHeight > innerWidth ? 'portrait' : 'landscape',
  };
}

export const globalCommands = {
  title: (title: string): void => void (document.title = title),
  redirect: go,
  alert(message: string, title?: string, type?: AlertOptions['type']): void {
    void showAlert(message, { title, type }, commandDesktop());
  },
  confirm(message: string, eventName: string, data?: unknown, title?: string): void {
    if (typeof eventName !== 'string') throw wrongType('the event', 'a name such as "onDelete"', eventName);
    const desktop = commandDesktop();
    void showAlert(message, { title, buttons: [texts.ok, texts.cancel] }, desktop).then(
      (answer) => answer || desktop.channel.send(new ZkEvent(desktop, eventName, data)),
    );
  },
  log: (...values: unknown[]): void => console.log('%s', ...values),
  script(code: unknown): Promise<void> | void {
    const run = () => void runCode(code, 'script');
    return loadEverything()?.then(run) ?? run();
  },
  echo: (): void => sendFromDesktop('onEcho', undefined, ECHO_DELAY),
  on: (names: string[]): void => void commandDesktop().setOn(names),
  bookmark: setBookmark,
  historyState: setHistoryState,
  download(url: string, name?: string | null): void {
    if (!url) throw new ZfuseError('bad-url', 'the URL is missing.');
    const link = { href: checkUrl(url, 'download'), download: name ?? '', target: '_blank' };
    Object.assign(document.createElement('a'), link).click();
  },
  print: (): void => print(),
  showBusy(message?: string | null, target?: Target | null): void {
    if (target) showBusy(targetOf(target), message);
    else showPageBusy(commandDesktop(), message);
  },
  clearBusy: (target?: Target | null): void => clearBusy(target ? targetOf(target) : commandDesktop()),
  showNotification(
    message: string,
    options?: Omit<NotificationOptions, 'target'> & { target?: Target },
  ): void {
    showNotification(
      message,
      { ...options, target: options?.target ? targetOf(options.target) : null },
      commandDesktop(),
    );
  },
  wrongValue: (target: Target, message: string): void => markWrong(targetOf(target), message),
  clearWrongValue(...targets: (Target | Target[])[]): void {
    for (const target of targets.flat()) markWrong(targetOf(target), '');
  },
  scrollIntoView: (target: Target): void => void targetOf(target).scrollIntoView(),
  loadScript: (url: string): Promise<void> => loadScript(url),
  loadCSS,
  cfmClose(message: string | null): void {
    const desktop = commandDesktop();
    closeGuards.get(desktop)?.();
    if (message)
      closeGuards.set(
        desktop,
        desktop.listenToWindow_('beforeunload', (event) => event.preventDefault()),
      );
  },
  errorPages: (pages: Record<number, string>): void => zAu.setErrorURI(pages),
  clientInfo: (): void => sendFromDesktop('onClientInfo', clientInfo()),
  push(settings?: PushSettings | null): Promise<void> | void {
    const desktop = commandDesktop();
    return pushing.use(({ push }) => push(desktop, settings));
  },
  group(join?: boolean): Promise<void> | void {
    const desktop = commandDesktop();
    return pushing.use(({ group }) => group(desktop, join));
  },
  obsolete: (message?: string): void =>
    commandDesktop().channel.fail(new RequestFailure('gone', message || texts.expired, 410)),
};
