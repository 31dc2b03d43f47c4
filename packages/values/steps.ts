/** The `model` of a stepbar, which widgets and components read alike. */
import { isRecord, wrongType } from '../protocol/index.js';

export interface StepData {
  title: string;
  iconSclass?: string;
  complete?: boolean;
  error?: boolean;
}

function stepOf(item: unknown, index: number): StepData {
  if (typeof item === 'string') return { title: item };
  if (!isRecord(item) || typeof item.title !== 'string')
    throw wrongType(`model[${index}]`, 'a title, or a map with one', item);
  return {
    title: item.title,
    iconSclass: String(item.iconSclass ?? ''),
    complete: !!item.complete,
    error: !!item.error,
  };
}

export function stepsOf(model: unknown): StepData[] {
  if (typeof model !== 'object' || !model || !(Symbol.iterator in model))
    throw wrongType('model', 'a list of steps', model);
  return Array.from<unknown>(Object(model)).map(stepOf);
}
