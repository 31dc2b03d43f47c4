export interface EffectOptions {
  duration?: number;
  /** The edge that stays put: `t`, `b`, `l` or `r`. */
  anchor?: string;
  afterAnima?: (node?: HTMLElement) => void;
}

export type Effect = 'slideDown' | 'slideUp' | 'slideIn' | 'slideOut' | 'fadeIn' | 'fadeOut';

export const EFFECT = /slide(?:Down|Up|In|Out)|fade(?:In|Out)/;

const playing = new WeakMap<Element, Animation>();

/**
 * Shows or hides an element gradually, or at once for users who asked for less motion. Its inline `display`
 * has the final value from the start, so nothing depends on the effect's end.
 */
export function runEffect(node: HTMLElement, effect: Effect, options: EffectOptions = {}): void {
  const shows = /Down|In/.test(effect);
  const { style } = node;
  playing.get(node)?.finish();
  if (style.display === 'none') style.display = '';
  const computed = getComputedStyle(node);
  const sizes = /[lr]/.test(options.anchor ?? '')
    ? (['width', 'paddingLeft', 'paddingRight'] as const)
    : (['height', 'paddingTop', 'paddingBottom'] as const);
  const names = [
    ...(effect.startsWith('slide') ? sizes : []),
    ...(/In|Out/.test(effect) ? (['opacity'] as const) : []),
  ];
  const frame = (valueOf: (name: (typeof names)[number]) => string): Keyframe => ({
    ...Object.fromEntries(names.map((name) => [name, valueOf(name)])),
    overflow: 'clip',
    minHeight: 0,
  });
  const frames = [frame(() => '0'), frame((name) => computed[name])];
  const done = () => options.afterAnima?.(node);
  if (!shows) for (const each of frames) each.display = computed.display;
  if (!shows) style.display = 'none';
  if (!node.animate || matchMedia('(prefers-reduced-motion: reduce)').matches) return done();
  const animation = node.animate(shows ? frames : frames.reverse(), {
    duration: options.duration ?? 250,
    easing: 'ease',
  });
  animation.onfinish = done;
  playing.set(node, animation);
}
