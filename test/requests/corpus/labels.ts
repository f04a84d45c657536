import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';

const day = z.union([z.number(), z.string()]);
const names = z.array(z.string());

/** See README.md in this folder. */
const labelsSchema = z
  .object({
    city: z.string().nullable(),
    either: names,
    days: z.union([z.number(), z.array(z.number())]),
    impossible: z.boolean(),
    start: z.string(),
    pace: z.string(),
    shortWalks: z.boolean(),
    kids: z.boolean(),
    transport: z.string(),
    interests: names,
    avoidKinds: names,
    order: names,
    must: names,
    avoid: names,
    pins: z.record(z.string(), day),
    dayTrip: z.boolean(),
    dayStart: z.string(),
    dayEnd: z.string(),
    arrive: z.string(),
    leave: z.string(),
    layover: z.boolean(),
    lunch: z.string(),
    dinner: z.string(),
    hotel: z.string(),
    bookings: z.array(z.object({ place: z.string(), day: day.optional(), time: z.string() })),
    unheeded: names,
    swaps: z.array(names),
    day: z.record(
      z.string(),
      z.object({ pace: z.string(), indoors: z.boolean(), start: z.string(), end: z.string() }).partial(),
    ),
    dropDay: z.number(),
    swapDays: z.array(z.number()),
    hotelFrom: z.number(),
    now: z.object({ day: z.number(), time: z.string(), late: z.number(), at: z.string() }).partial(),
    asks: names,
    about: z.string(),
    newTrip: z.boolean(),
  })
  .partial()
  .extend({ text: z.string() });
export type Labels = z.infer<typeof labelsSchema>;

export function readLabels(file: string): Labels[] {
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.trim());
  return lines.map((line) => labelsSchema.parse(JSON.parse(line)));
}

export interface Sentence {
  labels: Labels;
  isFollowUp: boolean;
}

export function readSentences(folder: string): Sentence[] {
  return [
    ...readLabels(join(folder, 'first.jsonl')).map((labels) => ({ labels, isFollowUp: false })),
    ...readLabels(join(folder, 'follow-ups.jsonl')).map((labels) => ({ labels, isFollowUp: true })),
  ];
}
