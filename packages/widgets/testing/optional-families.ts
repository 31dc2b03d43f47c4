/** Importing it defines the widgets that `zk.js` does not hold, so that a test can mount them at once. */
import.meta.glob('../*/index.ts', { eager: true });
