// Prints the digests of the files that the wasm is compiled from.

import { goForWasm } from './go.ts';
import { digestsOf } from './sources.ts';

const files = ['GoFiles', 'IgnoredGoFiles', 'EmbedFiles']
  .map((list) => `{{range .${list}}}{{println (print $.Dir "/" .)}}{{end}}`)
  .join('');
const format = `{{if and .Module .Module.Main}}${files}{{end}}`;
const sources = goForWasm('list', '-e', '-deps', '-f', format, './wasm/...').filter(
  (file) => !file.endsWith('_test.go'),
);
console.log(JSON.stringify(digestsOf([...sources, 'go.mod', 'build.sh'])));
