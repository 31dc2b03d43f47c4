import { quote } from '../../protocol/index.js';
import { create } from '../components/classes.js';
import type { Component } from '../engine/component.js';
import { currentHandler, requireExecution } from '../engine/context.js';
import { dispatchTo, type Event, type EventListener } from '../engine/event.js';
import { Suspension } from '../engine/suspension.js';
import { warnOnce } from '../engine/warnings.js';

/** A modal window on the running handler's page, which gives one answer. */
export class Dialog<Answer> {
  readonly window: Component;
  readonly answer: Suspension<Answer>;
  private checkAnswerUsed: (() => void) | undefined;

  /** `dismiss` is called for the close button and for Escape. */
  constructor(
    title: string,
    private readonly listener: EventListener<never> | undefined,
    dismiss: () => unknown,
  ) {
    const { desktop } = requireExecution('A dialog');
    const look = {
      title,
      border: 'normal',
      closable: true,
      mode: 'highlighted',
      sclass: 'z-messagebox-window',
    };
    this.window = create('window', { ...look, onCancel: dismiss });
    this.window.addEventListener('onClose', (event) => (event.stopPropagation(), dismiss()));
    this.answer = new Suspension(desktop, this.window);
  }

  /** Has an answer that reaches no code logged. A forgotten `await` before `===` or in an `if` shows in no other way. */
  warnIfIgnored(call: string, question: string): void {
    if (this.listener) return;
    const [{ desktop }, handler, origin] = [requireExecution('A dialog'), currentHandler(), new Error()];
    this.checkAnswerUsed = () => {
      if (this.answer.isAwaited || !handler?.ended) return;
      const { name, target } = handler.event ?? {};
      const place = target ? ` in ${name} of ${target}` : '';
      const message = `The answer to ${call}(${quote(question)})${place} went nowhere.`;
      warnOnce(desktop, 'not-awaited', `${message} Put "await" before the call, or pass a listener.`, origin);
    };
  }

  show(content: Component[], buttons: Component[], focus?: Component): Suspension<Answer> {
    this.window.children.addAll([
      create('div', { sclass: 'z-messagebox-viewport', children: content }),
      create('div', { sclass: 'z-messagebox-buttons', children: buttons }),
    ]);
    this.window.setPage(requireExecution('A dialog').desktop.getFirstPage());
    focus?.focus();
    return this.answer;
  }

  /** The window goes first, so that the listener may open another, and so that its failure leaves none behind. */
  end(answer: Answer, event?: Event): unknown {
    this.window.detach();
    this.checkAnswerUsed?.();
    this.answer.resolve(answer);
    return event && this.listener && dispatchTo([this.listener as EventListener], event);
  }
}
