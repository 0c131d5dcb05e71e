/** The SQL for a timestamp in epoch milliseconds. */
export const epochMs = (time: string): string => `round(date_part('epoch', ${time}) * 1000)::bigint`;
