export interface LogEntry {
  level: 'info' | 'warn' | 'error';
  /** Stable, for alerts and filters. */
  code: string;
  message: string;
  /** The path of the page concerned. */
  path?: string;
  error?: unknown;
}

export type Logger = (entry: LogEntry) => void;

/** Text from a browser must not be able to start a log line of its own, or to steer a terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '?').replaceAll('\n', '\n  ');
}

export const consoleLogger: Logger = ({ level, code, message, path, error }) => {
  const frames = error instanceof Error ? (error.stack?.match(/^\s+at .*$/gm) ?? []) : [];
  const lines = [`zfuse ${level} [${code}] ${path ? `${path}: ` : ''}${message}`, ...frames];
  console[level](printable(lines.join('\n')));
};
