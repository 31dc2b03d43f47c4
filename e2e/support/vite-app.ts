import { build } from 'vite';

/** Builds a Vite app in memory. Gives the text of each file by its URL path. */
export async function buildApp(root) {
  // Vite keeps the mode of its first use in a process here.
  process.env.NODE_ENV = 'production';
  const { output } = await build({ root, configFile: false, logLevel: 'warn', build: { write: false } });
  return Object.fromEntries(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
}
