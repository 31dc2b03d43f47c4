/** For a delay that an app chooses. Timers, in Node as in browsers, fire at once where it needs over 31 bits. */
export const timerDelay = (milliseconds: number): number => Math.min(milliseconds, 2 ** 31 - 1);
