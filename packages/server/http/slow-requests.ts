import type { IncomingMessage } from 'node:http';
import { timerDelay } from '../../protocol/index.js';
import type { Limits } from '../limits.js';
import { overLimit, type Refusal } from '../refusal.js';

/** The bytes that must arrive in each period. It asks for a rate and sets no deadline, so that a large upload over a poor line gets through. */
const LEAST_BYTES = 16 * 1024;

/**
 * Calls `refuse` and then ends the connection where a request's body only trickles in. Returns the function
 * that stops watching.
 */
export function watchPace(request: IncomingMessage, limits: Limits, refuse: (refusal: Refusal) => void) {
  const { socket, headers } = request;
  if (!limits.slowRequest || request.complete || !(headers['content-length'] ?? headers['transfer-encoding']))
    return undefined;
  let { bytesRead } = socket;
  const stop = () => clearInterval(timer);
  const timer = setInterval(() => {
    if (request.complete || socket.destroyed) return stop();
    // With a full buffer it is the server that is slow.
    const isWaiting = request.readableLength >= request.readableHighWaterMark;
    const arrived = socket.bytesRead - bytesRead;
    bytesRead = socket.bytesRead;
    if (isWaiting || arrived >= LEAST_BYTES) return;
    stop();
    const refusal = overLimit(408, limits, 'slowRequest', 'The request comes in too slowly');
    refuse(refusal);
    request.destroy(refusal);
  }, timerDelay(limits.slowRequest)).unref();
  request.once('end', stop);
  return stop;
}
