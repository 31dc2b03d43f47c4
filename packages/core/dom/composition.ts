/** Text that an input method is in the middle of composing. */

let composition: { target: Node; ended: Promise<void>; end(): void } | undefined;

export function beginComposition(target: Node): void {
  composition?.end();
  let end!: () => void;
  composition = { target, ended: new Promise((resolve) => (end = resolve)), end };
}

export function endComposition(): void {
  // Some browsers send the last `input` event after `compositionend`.
  if (composition) setTimeout(composition.end);
  composition = undefined;
}

/** The composition under way, if any: the node that it writes into, and when it is over. */
export function currentComposition(): { target: Node; ended: Promise<void> } | undefined {
  return composition?.target.isConnected ? composition : undefined;
}
