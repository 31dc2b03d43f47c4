type Sink = 'createHTML' | 'createScriptURL';
type Policy = Record<Sink, (text: string) => string>;

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

let policy: Policy | undefined;

/**
 * Passes a string that we built, or that came through a documented door for trusted input, to a DOM sink.
 * Under Trusted Types the page must allow the policy `zfuse`. There is no such way for script text.
 */
export function trusted(sink: Sink, text: string): string {
  if (!policy) {
    const rules: Policy = { createHTML: String, createScriptURL: String };
    const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
    policy = trustedTypes?.createPolicy('zfuse', rules) ?? rules;
  }
  return policy[sink](text);
}
