import type { SetOptions } from '../../catalog/index.js';
import { isRecord } from '../../protocol/index.js';
import { ClientCode, type CodeSource } from '../client-code/client-code.js';
import { ScriptBase } from './generated/script.generated.js';

export class Script extends ScriptBase {
  /** Takes source text, alone or with values. Its syntax is checked now. */
  override setContent(
    content: Parameters<ScriptBase['setContent']>[0] | CodeSource,
    options?: SetOptions,
  ): this {
    const source = content instanceof ClientCode ? { ...content } : content;
    this.toWire('content', source);
    return this.assignProperty('content', source, options);
  }

  override toWire(name: string, value: unknown): unknown {
    const isSource = typeof value === 'string' || (isRecord(value) && 'source' in value);
    if (name !== 'content' || !value || !isSource) return super.toWire(name, value);
    return new ClientCode('script', value as CodeSource);
  }
}
