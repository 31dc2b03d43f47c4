/** One page's forgotten timer or promise must not end every user's session. */
import { messageOf } from '../../protocol/index.js';
import { currentHandler } from './context.js';
import type { WebApp } from './web-app.js';

export function logUncaught(app: WebApp, error: unknown): void {
  const path = currentHandler()?.desktop.requestPath;
  app.log({ level: 'error', code: 'uncaught', message: messageOf(error), path, error });
}

/** Node asks its monitors first, and ends the process only if nobody listens after that. */
function monitor(): void {
  const app = currentHandler()?.desktop.webApp;
  if (app && !process.listenerCount('uncaughtException'))
    process.once('uncaughtException', (error) => logUncaught(app, error));
}

/** Before Node 24, the error of a microtask arrives without its context. Thrown again from a tick, it has it. */
function keepContextOfMicrotasks(): void {
  const enqueue = queueMicrotask;
  globalThis.queueMicrotask = function queueMicrotask(callback) {
    if (typeof callback !== 'function' || !currentHandler()) return enqueue(callback);
    enqueue(() => {
      try {
        callback();
      } catch (error) {
        process.nextTick(() => {
          throw error;
        });
      }
    });
  };
}

let isContained = false;

/** Logs what is thrown by work that a handler started. The host's own errors, and its own listener, stay its affair. */
export function containStrayErrors(): void {
  if (!isContained && parseInt(process.versions.node) < 24) keepContextOfMicrotasks();
  isContained = true;
  process.off('uncaughtExceptionMonitor', monitor).on('uncaughtExceptionMonitor', monitor);
}
