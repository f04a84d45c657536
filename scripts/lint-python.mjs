// Lints the review's trainer with Ruff, which needs no Python.
import { readdirSync, readFileSync } from 'node:fs';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const FOLDER = 'test/requests/review';
const SETTINGS = { 'line-length': 120, lint: { select: ['E', 'F', 'W', 'B', 'I'] } };

const workspace = new Workspace(SETTINGS, PositionEncoding.Utf16);
for (const name of readdirSync(FOLDER).filter((each) => each.endsWith('.py'))) {
  const faults = workspace.check(readFileSync(`${FOLDER}/${name}`, 'utf8'));
  for (const { start_location: at, code, message } of faults)
    console.error(`${FOLDER}/${name}:${at.row} ${code} ${message}`);
  if (faults.length > 0) process.exitCode = 1;
}
