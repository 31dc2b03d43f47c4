/** The mounts that a page declares in its HTML. */
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { RequestFailure, showFailure } from '../au/failure.js';
import { checkStatus, fetchText } from '../au/http.js';
import { withRetries } from '../au/retry.js';
import { attempt } from '../errors.js';
import { ownScript } from '../packages/resources.js';
import { mountWith } from './mount.js';
import { beginMounting } from './progress.js';

const seen = new WeakSet<Element>();

function parseJson(text: string, source: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ZfuseError('bad-json', `${source} is not JSON: ${messageOf(error)}`);
  }
}

function mountBlock(block: HTMLElement): void {
  const json = parseJson(block.textContent, `<script data-zk-mount${block.id && ` id="${block.id}"`}>`);
  mountWith(json, (page) => (document.head.contains(block) ? document.body.append(page) : block.after(page)));
}

/** The element's content stays as a placeholder until the widgets are ready. */
async function mountSource(holder: HTMLElement, url: string): Promise<void> {
  const endMounting = beginMounting();
  async function load() {
    const credentials = holder.getAttribute('crossorigin') === 'use-credentials' ? 'include' : 'same-origin';
    const answer = await fetchText(url, { credentials, headers: { Accept: 'application/json' } });
    checkStatus(answer[0]);
    return answer[1];
  }
  try {
    const text = await withRetries(load, new AbortController().signal);
    if (text !== undefined) mountWith(parseJson(text, url), (page) => holder.replaceChildren(page));
  } catch (error) {
    if (!(error instanceof RequestFailure)) throw error;
    showFailure(error);
  } finally {
    endMounting();
  }
}

/**
 * `zk.mountAll`: mounts each `<script data-zk-mount>` and `data-zk-src` below `root` that is not mounted yet.
 * Where our script has a nonce, they must have it too: injected markup must not be able to bring code.
 */
export function mountAll(root: ParentNode = document): void {
  for (const element of root.querySelectorAll<HTMLElement>('script[data-zk-mount], [data-zk-src]')) {
    if (seen.has(element)) continue;
    seen.add(element);
    attempt(() => {
      if (ownScript.nonce && element.nonce !== ownScript.nonce) {
        throw new ZfuseError(
          'no-nonce',
          `<${element.localName}> is not mounted: give it the nonce of the zfuse script.`,
        );
      }
      const url = element.dataset.zkSrc;
      return url === undefined ? mountBlock(element) : mountSource(element, url);
    });
  }
}
