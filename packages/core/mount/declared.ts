/** Reads the JSON that markup holds or points to. */
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { RequestFailure } from '../errors.js';
import { showFailure } from '../network/failure.js';
import { checkStatus, fetchText } from '../network/http.js';
import { withRetries } from '../network/retry.js';
import { ownScript } from '../packages/resources.js';

/** Where our script has a nonce, markup must have it too: injected markup must not be able to bring code. */
function checkNonce({ nonce, localName }: HTMLElement): void {
  if (!ownScript.nonce || nonce === ownScript.nonce) return;
  throw new ZfuseError('no-nonce', `<${localName}> is not mounted: give it the nonce of the zfuse script.`);
}

function parseJson(text: string, source: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ZfuseError('bad-json', `${source} is not JSON: ${messageOf(error)}`);
  }
}

export function readBlock(block: HTMLElement): unknown {
  checkNonce(block);
  const kind = block.hasAttribute('data-zk-mount') ? 'data-zk-mount' : 'type="application/json"';
  return parseJson(block.textContent, `<script ${kind}${block.id && ` id="${block.id}"`}>`);
}

/** The first request to each origin. Were others to go beside it, each could be given a session of its own. */
const firstRequests = new Map<string, Promise<unknown>>();

async function fetchInOneSession(url: string, init: RequestInit): Promise<[Response, string]> {
  const { origin } = new URL(url, document.baseURI);
  if (firstRequests.has(origin)) await firstRequests.get(origin);
  const answer = fetchText(url, init);
  const over = (end: () => void) => {
    init.signal?.addEventListener('abort', end);
    answer.then(end, end);
  };
  if (!firstRequests.has(origin)) firstRequests.set(origin, new Promise<void>(over));
  return answer;
}

/** Gives `undefined` when it is aborted, or has failed and the user has been told. */
export async function readSource(holder: HTMLElement, url: string, signal: AbortSignal): Promise<unknown> {
  checkNonce(holder);
  async function load() {
    const credentials = holder.getAttribute('crossorigin') === 'use-credentials' ? 'include' : 'same-origin';
    const answer = await fetchInOneSession(url, {
      credentials,
      signal,
      headers: { Accept: 'application/json' },
    });
    checkStatus(answer);
    return answer[1];
  }
  try {
    const text = await withRetries(load, signal);
    return text === undefined || signal.aborted ? undefined : parseJson(text, url);
  } catch (error) {
    if (signal.aborted) return;
    if (!(error instanceof RequestFailure)) throw error;
    return void showFailure(error);
  }
}
