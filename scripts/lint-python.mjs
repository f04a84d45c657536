// Lints the one Python file with Ruff, which needs no Python.
import { readFileSync } from 'node:fs';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const FILE = 'test/requests/review/train.py';
const SETTINGS = { 'line-length': 116, lint: { select: ['E', 'F', 'W', 'B', 'I'] } };

const faults = new Workspace(SETTINGS, PositionEncoding.Utf16).check(readFileSync(FILE, 'utf8'));
for (const { start_location: at, code, message } of faults)
  console.error(`${FILE}:${at.row} ${code} ${message}`);
if (faults.length > 0) process.exitCode = 1;
