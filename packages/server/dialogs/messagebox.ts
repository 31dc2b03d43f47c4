import { wrongType } from '../../protocol/index.js';
import type { MessageKey } from '../../values/index.js';
import { create } from '../components/classes.js';
import type { Component } from '../engine/component.js';
import { Event, type EventListener } from '../engine/event.js';
import { isListener } from '../engine/listeners.js';
import type { Suspension } from '../engine/suspension.js';
import { localText } from '../language.js';
import { Dialog } from './dialog.js';

const Button = { OK: 1, CANCEL: 2, YES: 16, NO: 32, ABORT: 256, RETRY: 512, IGNORE: 1024 } as const;
const CLOSE = -1;

/** In the order in which a mask's buttons are shown. */
const BUTTONS = new Map<number, [event: string, label: MessageKey]>([
  [Button.OK, ['onOK', 'ok']],
  [Button.YES, ['onYes', 'yes']],
  [Button.NO, ['onNo', 'no']],
  [Button.ABORT, ['onAbort', 'abort']],
  [Button.RETRY, ['onRetry', 'retry']],
  [Button.IGNORE, ['onIgnore', 'ignore']],
  [Button.CANCEL, ['onCancel', 'cancel']],
]);

/** Named for the button (`onYes`), whose number is its data. */
export class MessageboxEvent extends Event<number> {
  get button(): number {
    return this.data;
  }
  getButton(): number {
    return this.data;
  }
}

type Listener = EventListener<MessageboxEvent>;
type Text = string | null;
type Buttons = number | readonly number[];
type Arguments =
  | [listener?: Listener]
  | [buttons: readonly number[], listener?: Listener]
  | [title: Text, buttons?: Buttons, icon?: Text, listener?: Listener]
  | [title: Text, buttons: Buttons, icon: Text, focus: number | null, listener?: Listener]
  | [
      title: Text,
      buttons: Buttons,
      labels: readonly Text[],
      icon: Text,
      focus?: number | null,
      listener?: Listener,
    ];

function buttonsOf(given: Buttons | null | undefined): readonly number[] {
  const all = [...BUTTONS.keys()];
  const buttons = typeof given === 'number' ? all.filter((button) => given & button) : (given ?? []);
  if (!Array.isArray(buttons) || !buttons.every((button) => BUTTONS.has(button)))
    throw wrongType('The buttons of Messagebox.show', 'some such as Messagebox.YES | Messagebox.NO', given);
  return buttons.length ? [...new Set<number>(buttons)] : [Button.OK];
}

function readArguments(args: unknown[]) {
  const rest = args.filter((arg) => !isListener(arg));
  if (Array.isArray(rest[0])) rest.unshift(null);
  if (rest.length > 2 && !Array.isArray(rest[2])) rest.splice(2, 0, []);
  const [title, buttons, labels, icon, focus] = rest as [Text?, Buttons?, Text[]?, Text?, number?];
  return { title, buttons: buttonsOf(buttons), labels, icon, focus, listener: args.find(isListener) };
}

/** Shows a text with an icon, given by its classes, and buttons. */
export function ask<Answer>(
  dialog: Dialog<Answer>,
  text: unknown,
  icon: Text,
  buttons: Component[],
  focus?: Component,
): Suspension<Answer> {
  const label = create('label', { value: String(text ?? ''), multiline: true, sclass: 'z-messagebox' });
  const answer = dialog.show(icon ? [create('div', { sclass: icon }), label] : [label], buttons, focus);
  dialog.window.setWidgetAttribute('role', 'alertdialog');
  dialog.window.setWidgetAttribute('aria-describedby', label.uuid);
  return answer;
}

export const Messagebox = {
  ...Button,
  Button,
  /** The answer where the box was closed and has neither Cancel nor a lone OK. */
  CLOSE,
  ON_OK: 'onOK',
  ON_CANCEL: 'onCancel',
  ON_YES: 'onYes',
  ON_NO: 'onNo',
  ON_ABORT: 'onAbort',
  ON_RETRY: 'onRetry',
  ON_IGNORE: 'onIgnore',
  QUESTION: 'z-messagebox-icon z-messagebox-question',
  EXCLAMATION: 'z-messagebox-icon z-messagebox-exclamation',
  INFORMATION: 'z-messagebox-icon z-messagebox-information',
  ERROR: 'z-messagebox-icon z-messagebox-error',
  NONE: '',

  /** Await the result for the button that was pressed, or pass a listener. */
  show(text: unknown, ...args: Arguments): Suspension<number> {
    const { title, buttons, labels, icon = Messagebox.INFORMATION, focus, listener } = readArguments(args);
    const end = (button: number) =>
      dialog.end(button, new MessageboxEvent(BUTTONS.get(button)?.[0] ?? 'onClose', dialog.window, button));
    const isNotice = buttons.length === 1 && buttons[0] === Button.OK;
    const dismissal = buttons.includes(Button.CANCEL) ? Button.CANCEL : isNotice ? Button.OK : CLOSE;
    const dialog: Dialog<number> = new Dialog(title || localText('notice'), listener, () => end(dismissal));
    if (buttons.length > 1) dialog.warnIfIgnored('Messagebox.show', String(text ?? ''));

    const widgets = buttons.map((button, index) =>
      create('button', {
        id: `btn${button}`,
        label: labels?.[index] ?? localText(BUTTONS.get(button)?.[1] ?? 'ok'),
        sclass: 'z-messagebox-button',
        onClick: () => end(button),
      }),
    );
    const preferred = widgets.find((_, index) => buttons[index] === focus) ?? widgets[0];
    preferred?.addSclass('z-primary');
    return ask(dialog, text, icon, widgets, preferred);
  },
} as const;
