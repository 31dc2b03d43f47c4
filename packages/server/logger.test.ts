import { expect, onTestFinished, test, vi } from 'vitest';
import { openPage } from './testing/site.js';
import { Button } from './index.js';

test("the default log has the code and the page, and a visitor's text starts no line in it", async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const onClick = ({ data }) => Promise.reject(new Error(data));
  const tab = await openPage(() => new Button({ id: 'go', onClick }), { logger: undefined });
  await tab.send(['go', 'onClick', 'a\r\u001b[2J\nzfuse info [forged]']);
  const [first, ...others] = log.mock.calls[0][0].split('\n');
  expect(first).toBe('zfuse error [handler-failed] /: a??[2J');
  expect(others.filter((line) => !line.startsWith('  '))).toEqual([]);
});
