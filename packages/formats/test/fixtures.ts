import { readFileSync } from 'node:fs';
import { file, textOf } from './helpers';

/** Files in version 1 of our JSON. They must open for ever, so add new ones and never edit these. */
export function fixture(name: string) {
  const path = new URL(`fixtures/version-1-${name}.json`, import.meta.url);
  const saved = file(`${name}.json`, new Uint8Array(readFileSync(path)));
  const content = JSON.parse(textOf(saved.bytes));
  delete content.format;
  delete content.version;
  return { saved, content };
}
