export interface EffectOptions {
  duration?: number;
  /** The edge that stays put: `t`, `b`, `l` or `r`. */
  anchor?: string;
  afterAnima?: (node?: HTMLElement) => void;
}

export type Effect = 'slideDown' | 'slideUp' | 'slideIn' | 'slideOut' | 'fadeIn' | 'fadeOut';

export const EFFECT = /slide(?:Down|Up|In|Out)|fade(?:In|Out)/;

/** Shows or hides elements gradually, or at once for users who asked for less motion. */
export function runEffect(elements: JQuery, effect: Effect, options: EffectOptions = {}): void {
  const shows = /Down|In/.test(effect);
  const to = shows ? 'show' : 'hide';
  const sideways = /[lr]/.test(options.anchor ?? '');
  const sizes = sideways
    ? ['width', 'paddingLeft', 'paddingRight']
    : ['height', 'paddingTop', 'paddingBottom'];
  const properties = [
    ...(effect.startsWith('slide') ? sizes : []),
    ...(/In|Out/.test(effect) ? ['opacity'] : []),
  ];
  const still = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
  elements
    .toggle(!shows)
    .animate(
      Object.fromEntries(properties.map((name) => [name, to])),
      still ? 0 : (options.duration ?? 250),
      options.afterAnima,
    );
}
