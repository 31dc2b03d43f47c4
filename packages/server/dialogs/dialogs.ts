/** Dialogs that give a result: a file's window, a question, and the progress of long work. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { quote, ZfuseError } from '../../protocol/index.js';
import type { Arguments } from '../../zuml/index.js';
import { create } from '../components/classes.js';
import type { Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { callMethod } from '../engine/properties.js';
import { localText } from '../language.js';
import { Dialog } from './dialog.js';
import { ask } from './messagebox.js';

export interface ConfirmOptions {
  title?: string;
  /** The label of the button that agrees. Name the action, such as "Delete". */
  ok?: string;
  cancel?: string;
  /** The agreeing button is red, and the focus starts on the other. */
  destructive?: boolean;
}

export interface Progress {
  /** It is aborted when the user cancels, or leaves. */
  readonly signal: AbortSignal;
  /** Shows how much is done, from 0 to 1. Awaiting it lets other users be served, and throws once the work is cancelled. */
  report(fraction: number, text?: string): Promise<void>;
}

interface OpenDialog {
  dismiss(): unknown;
  /** Only a file's window takes a result. */
  close?(result: unknown): void;
}

/** Milliseconds between updates of a progress bar. */
const PACE = 100;

/** By desktop, from the bottom up. */
const openDialogs = new WeakMap<Desktop, OpenDialog[]>();

async function whileOpen<T>(desktop: Desktop, dialog: OpenDialog, wait: () => PromiseLike<T>): Promise<T> {
  openDialogs.set(desktop, [...(openDialogs.get(desktop) ?? []), dialog]);
  try {
    return await wait();
  } finally {
    openDialogs.set(desktop, openDialogs.get(desktop)?.filter((other) => other !== dialog) ?? []);
  }
}

/** Cancels them all, as when the user leaves the page that they belong to. */
export function dismissDialogs(desktop: Desktop): void {
  for (const dialog of openDialogs.get(desktop) ?? []) dialog.dismiss();
}

const button = (label: string, onClick: () => unknown) =>
  create('button', { label, sclass: 'z-messagebox-button', onClick });

export const Dialogs = {
  /**
   * Shows the `<window>` of a file as a modal dialog. The file reads `args` as `arg`. Gives what the dialog passes to
   * `close`, or `null` where the user has dismissed it.
   */
  async open<Result = unknown>(path: string, args: Arguments = {}): Promise<Result | null> {
    const execution = requireExecution('Dialogs.open');
    const window = await execution.createComponents<Component>(path, null, args);
    if (!window?.spec.tags.includes('window')) {
      window?.detach();
      throw new ZfuseError(
        'no-window',
        `Dialogs.open needs a file that starts with a <window>, which ${quote(path)} does not.`,
      );
    }
    let result: Result | null = null;
    const close = (given: Result) => ((result = given ?? null), window.detach());
    await whileOpen(execution.desktop, { dismiss: () => window.detach(), close }, () =>
      Object(callMethod(window, 'doModal')),
    );
    window.detach();
    return result;
  },

  /** Closes the topmost dialog of `open`, which then gives `result`. */
  close(result: unknown = null): void {
    const dialog = openDialogs.get(requireExecution('Dialogs.close').desktop)?.findLast(({ close }) => close);
    if (!dialog)
      throw new ZfuseError(
        'no-dialog',
        'Dialogs.close has nothing to close. Show the dialog with Dialogs.open.',
      );
    dialog.close?.(result);
  },

  /** Asks a question. Gives true where the user agrees. */
  confirm(question: unknown, { title, ok, cancel, destructive }: ConfirmOptions = {}): Promise<boolean> {
    const dismiss = (): unknown => dialog.end(false);
    const dialog = new Dialog<boolean>(title || localText('notice'), undefined, dismiss);
    const [yes, no] = [
      button(ok ?? localText('ok'), () => dialog.end(true)),
      button(cancel ?? localText('cancel'), dismiss),
    ];
    yes.addSclass(destructive ? 'z-danger' : 'z-primary');
    const icon = `z-messagebox-icon z-messagebox-${destructive ? 'exclamation' : 'question'}`;
    return whileOpen(requireExecution('Dialogs.confirm').desktop, { dismiss }, () =>
      ask(dialog, question, icon, [yes, no], destructive ? no : yes),
    );
  },

  /**
   * Runs `work` behind a dialog with a progress bar and a Cancel button. It runs outside the handler, so it must leave
   * components alone. Gives its result, or `null` where it has stopped because the user cancelled.
   */
  async progress<Result>(
    title: string,
    work: (progress: Progress) => Promise<Result>,
  ): Promise<Result | null> {
    const { desktop } = requireExecution('Dialogs.progress');
    const controller = new AbortController();
    const { signal } = controller;
    const dismiss = () => (controller.abort(), cancel.setProperty('disabled', true));
    const dialog = new Dialog<void>(title, undefined, dismiss);
    const [meter, label] = [
      create('progressmeter', { indeterminate: true, hflex: '1' }),
      create('label', {}),
    ];
    const cancel = button(localText('cancel'), dismiss);
    meter.setWidgetAttribute('aria-label', title);

    let latest: [number, string] | undefined;
    const timer = setInterval(() => {
      const [fraction, text] = latest ?? [];
      latest = undefined;
      if (fraction === undefined) return;
      void desktop.schedule(() => {
        meter.setProperty('indeterminate', false);
        meter.setProperty('value', 100 * Math.min(Math.max(fraction || 0, 0), 1));
        label.setProperty('value', text);
      });
    }, PACE);
    function report(fraction: number, text = ''): Promise<void> {
      latest = [fraction, text];
      const turn = nextTurn().then(() => signal.throwIfAborted());
      // A caller that does not await it watches `signal` instead.
      turn.catch(() => {});
      return turn;
    }

    const running = nextTurn().then(() => work({ signal, report }));
    void Promise.allSettled([running]).then(() => desktop.schedule(() => dialog.end()));
    desktop.enableServerPush(true, dialog);
    try {
      await whileOpen(desktop, { dismiss }, () =>
        dialog.show([create('vlayout', { hflex: '1', children: [meter, label] })], [cancel], cancel),
      );
      return await running.catch((error: unknown) =>
        signal.aborted && Object(error).name === 'AbortError' ? null : Promise.reject(error),
      );
    } finally {
      clearInterval(timer);
      controller.abort();
      if (desktop.isAlive()) desktop.enableServerPush(false, dialog);
    }
  },
} as const;
