// Compiles the review's WebAssembly into JSON, which every bundler and test runner here can import.
// With `--check` it only says whether the JSON is that of the source.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const SOURCE = 'src/requests/review/products.wat';
const COMPILED = 'src/requests/review/products.json';

const wabt = await loadWabt();
const { buffer } = wabt.parseWat(SOURCE, readFileSync(SOURCE, 'utf8')).toBinary({});
const json = `${JSON.stringify({ base64: Buffer.from(buffer).toString('base64') }, null, 2)}\n`;

if (!process.argv.includes('--check')) writeFileSync(COMPILED, json);
else if (readFileSync(COMPILED, 'utf8') !== json) {
  console.error(`${COMPILED} is not that of ${SOURCE}. Run \`npm run build:products\`.`);
  process.exitCode = 1;
}
