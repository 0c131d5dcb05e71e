export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

const ISO_8601 = /^\d{4}-\d\d-(\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

/** Epoch milliseconds, or NaN. Unlike Date.parse it takes only ISO 8601, refuses 30 February, and reads no zone as UTC. */
export function parseInstant(text: string): number {
  const match = ISO_8601.exec(text);
  if (!match) return NaN;
  const [, day, zone] = match;
  if (Number(day) > 28 && new Date(text.slice(0, 10)).getUTCDate() !== Number(day)) return NaN;
  return Date.parse(zone || text.length === 10 ? text : `${text}Z`);
}

export function isoOf(instant: number): string {
  return new Date(instant).toISOString();
}

/** The YYYY-MM-DD day, in UTC, of epoch milliseconds or of an ISO 8601 time that names its zone. */
export function isoDayOf(instant: number | string): string {
  return new Date(instant).toISOString().split('T')[0];
}
