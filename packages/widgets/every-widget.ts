import { Macro, Native, use } from '../core/index.js';
import * as classes from './classes.js';

export function useEveryWidget(): void {
  use(Macro, Native, ...Object.values(classes));
}
