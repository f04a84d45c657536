/** Setting a flag voids the compiled copies of Node's own modules, so it waits until a first update has loaded them. */
const SETTLED_INVOCATION = 2;

let invocationCount = 0;

/** Left alone, V8 lets garbage grow to several times what is live, and a busy instance passes 256 MB. */
export async function limitHeapGrowth(): Promise<void> {
  if (++invocationCount !== SETTLED_INVOCATION) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--heap-growing-percent=50');
}
