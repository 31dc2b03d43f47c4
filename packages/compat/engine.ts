/** The further members of `zk` and `zUtl`. */
import { ZkObject } from '../core/classes/object.js';
import { isMethod, membersOf, type Method } from '../core/classes/types.js';
import { texts } from '../core/notices/texts.js';
import { attempt, html, parseElement, raise, zAu, zk, zUtl, type Widget } from '../core/toolkit.js';
import { progressNotice } from '../core/notices/progress.js';
import { dataHandlers } from '../core/widget/client-attributes.js';
import { desktops } from '../core/widget/desktop.js';
import { escapeHtml } from '../protocol/index.js';
import { getWeekOfYear } from './formats.js';
import { log } from './log.js';
import { addComputed, addMembers } from './members.js';

interface Interception {
  /** Set it to keep the original from running. The call then returns `result`. */
  stop: boolean;
  result: unknown;
  args: unknown[];
}

let interception: Interception | undefined;

/** Runs each method of `interceptor` before the class's own of that name. */
function $intercepts({ prototype }: { prototype: object }, interceptor: Record<string, unknown>): void {
  addMembers(prototype, { $getInterceptorContext$: () => interception });
  for (const [name, member] of Object.entries(interceptor)) {
    if (!isMethod(member) || !isMethod(membersOf(prototype)[name])) {
      membersOf(prototype)[name] = member;
      continue;
    }
    const originals: Record<string, Method> = zk.augment<Record<string, Method>>(prototype as never, {
      [name](...args: unknown[]) {
        const outer = interception;
        const own = (interception = { stop: false, result: undefined, args });
        try {
          member.apply(this, args);
        } finally {
          interception = outer;
        }
        return own.stop ? own.result : originals[name]?.apply(this, own.args);
      },
    });
  }
}

/** Effects that script has started and that will end. Those of stylesheets, such as a spinner, do not count. */
export const runningEffects = (all: Animation[] = document.getAnimations?.() ?? []): Animation[] =>
  all.filter(
    (each) => each.constructor === Animation && each.effect?.getComputedTiming().endTime !== Infinity,
  );

export const afterEffects = (effects: Animation[], callback: () => void): void =>
  void Promise.allSettled(effects.map(({ finished }) => finished)).then(() => attempt(callback));

const unloadChecks = new Set<() => unknown>();

function checkUnload(event: Event): void {
  if ([...unloadChecks].some((check) => check())) event.preventDefault();
}

let escapeBlocks = 0;
const blockEscape = (event: KeyboardEvent) => event.key === 'Escape' && event.preventDefault();

const [hosts, versions] = [new Map<string, string>(), new Map<string, string>()];
let stamps: [name: string, time: number][] = [];

/** A URL of the application, or with `au` one below the address to which events go. */
function ajaxURI(path = '', options?: { au?: boolean; desktop?: { url?: string } }): string {
  const url = (options?.desktop ?? [...desktops].find((each) => each.url))?.url?.replace(/\?.*/, '') ?? '';
  return (options?.au ? url : url.replace(/\/?[^/]*$/, '')) + path.replace(/^(?=[^/])/, '/');
}

/** Browsers by the version in their user agent, as ZK code asks for them. */
function browserFlags() {
  const agent = navigator.userAgent.toLowerCase();
  const version = (name: string) => parseFloat(agent.split(`${name}/`)[1] ?? '') || false;
  const [ff, chrome, webkit] = [version('firefox'), version('chrome'), version('applewebkit')];
  const systems = {
    ios: /iphone|ipad/.test(agent),
    android: /android/.test(agent),
    mac: /macintosh/.test(agent),
  };
  return { agent, ff, gecko: ff, chrome, webkit, safari: !chrome && webkit, ...systems };
}

function trackPointer(): void {
  const points = addMembers(zk, { currentPointer: [0, 0], clickPointer: [0, 0] });
  const note = ({ type, pageX, pageY }: PointerEvent) => {
    points.currentPointer = [pageX, pageY];
    if (type === 'pointerdown') points.clickPointer = [pageX, pageY];
  };
  for (const type of ['pointerdown', 'pointermove'] as const)
    addEventListener(type, note, { capture: true, passive: true });
}

function addToZk(): void {
  let isBooted = false;
  // A page's own mounts may not have begun yet.
  queueMicrotask(() => zk.afterMount(() => (isBooted = true)));
  zk.log = log;
  trackPointer();
  addComputed(zk, {
    booted: () => isBooted,
    busy: () => document.querySelectorAll('[data-z-busy]').length,
    processing: () => zAu.processing(),
    touchEnabled: () => navigator.maxTouchPoints > 0,
  });
  const own = addMembers(zk, {
    ...browserFlags(),
    Buffer: class extends Array<string> {},
    $intercepts,
    isClass: (value: unknown): boolean => isMethod(value) && ZkObject.isAssignableFrom(value as never),
    isObject: (value: unknown): boolean => value instanceof ZkObject,

    animating: (): boolean => runningEffects().length > 0,
    /** Returns whether it has to wait. */
    afterAnimate(callback: () => void): boolean {
      const effects = runningEffects();
      if (effects.length) afterEffects(effects, callback);
      else attempt(callback);
      return effects.length > 0;
    },
    /** Size watches come a frame after a change, so this waits for two. */
    afterResize: (callback: () => void): void =>
      void requestAnimationFrame(() => requestAnimationFrame(() => attempt(callback))),
    /** A check that returns a message has the browser ask before the user leaves. */
    beforeUnload(check: () => unknown, options?: { remove?: boolean }): void {
      unloadChecks[options?.remove ? 'delete' : 'add'](check);
      if (unloadChecks.size) addEventListener('beforeunload', checkUnload);
      else removeEventListener('beforeunload', checkUnload);
    },
    disableESC(): void {
      if (!escapeBlocks++) addEventListener('keydown', blockEscape);
    },
    enableESC(): void {
      if (escapeBlocks && !--escapeBlocks) removeEventListener('keydown', blockEscape);
    },

    hasDataHandler: (name: string): boolean => dataHandlers.has(`data-${name}`),
    getDataHandler(name: string) {
      const handler = dataHandlers.get(`data-${name}`);
      return handler && { run: (widget: Widget, value: unknown) => handler.call(widget, widget, value) };
    },

    ajaxURI,
    ajaxResourceURI: (path: string): string => own.ajaxURI(path, { au: true }),
    getVersion: (name: string): string | undefined => versions.get(name),
    setVersion: (name: string, version: string): void => void versions.set(name, version),
    getHost: (name: string, forScripts?: boolean): string =>
      (hosts.get(name) ?? own.ajaxURI('', { au: true })) + (forScripts ? '/web/js' : ''),
    /** Says that these packages come from another ZK server. */
    setHost(host: string, updatePath: string, names: string[]): void {
      for (const name of names) {
        hosts.set(name, host + updatePath);
        zk.setPackageSource(name, `${own.getHost(name, true)}/${name}.wpd`);
      }
    },

    /** Notes the time under a name. Without one, it logs the times between the notes. */
    stamp(name?: string): void {
      if (name) return void stamps.push([name, performance.now()]);
      const [all, now] = [stamps, performance.now()];
      stamps = [];
      all.forEach(([each, time], index) =>
        zk.log(`${each}: ${Math.round((all[index + 1]?.[1] ?? now) - time)}`),
      );
    },
  });
}

const loadingImages = new Set<HTMLImageElement>();

function framesIn(frame: Window): Window[] {
  return [
    frame,
    ...Array.from({ length: frame.length }, (_, index) => frame[index]).flatMap((each) =>
      each ? framesIn(each) : [],
    ),
  ];
}

function addToZUtl(): void {
  addMembers(zUtl, {
    appendAttr: (name: string, value: unknown, always?: boolean): string =>
      value || always ? ` ${name}="${escapeHtml(String(value ?? ''))}"` : '',
    /** `kinds` has `digit`, `upper`, `lower`, `whitespace`, or single characters. */
    isChar(character: string, kinds: Record<string, unknown>): boolean {
      const patterns = Object.entries({ digit: /\d/, upper: /[A-Z]/, lower: /[a-z]/, whitespace: /\s/ });
      return !!kinds[character] || patterns.some(([kind, pattern]) => kinds[kind] && pattern.test(character));
    },
    intsToString: (numbers?: number[] | null): string => numbers?.join() ?? '',
    stringToInts: (text: string | null, fallback?: number) =>
      text?.split(',').map((each) => (each.trim() ? zk.parseInt(each) : fallback)) ?? null,
    mapToString: (map: object, assign = '=', separator = ','): string =>
      Object.entries(map)
        .map((entry) => entry.join(assign))
        .join(separator),
    getWeekOfYear,
    frames: framesIn,
    getDevicePixelRatio: (): number => devicePixelRatio,
    getUserMedia: (constraints: MediaStreamConstraints) => navigator.mediaDevices.getUserMedia(constraints),
    convertDataURLtoBlob(url: string): Blob {
      const [, type = '', isBase64, data = ''] = /^data:([^;,]*).*?(;base64)?,(.*)$/s.exec(url) ?? [];
      return new Blob(
        [isBase64 ? Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)) : decodeURIComponent(data)],
        { type },
      );
    },
    loadImage(src: string): void {
      const image = new Image();
      loadingImages.add(image);
      image.onload = image.onerror = () => loadingImages.delete(image);
      image.src = src;
    },
    isImageLoading: (): boolean => loadingImages.size > 0,
    /** Shows a message in the middle of the viewport. With `masks`, the page behind it takes no clicks. */
    progressbox(id: string, message?: string, masks?: boolean): void {
      this.destroyProgressbox(id);
      const box = document.body.appendChild(parseElement(html`<div id="${id}"></div>`));
      const cover = masks ? 'width:100%;height:100%;background:#8883' : 'background:none';
      box.style.cssText = `display:grid;place-content:center;border:0;overflow:visible;${cover}`;
      box.appendChild(progressNotice(message ?? texts.processing)).style.position = 'static';
      raise(box);
    },
    destroyProgressbox: (id: string): void => document.getElementById(id)?.remove(),
  });
}

export function addToEngine(): void {
  addToZk();
  addToZUtl();
}
