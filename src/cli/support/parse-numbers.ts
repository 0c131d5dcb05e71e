import { InvalidArgumentError } from 'commander';

export function parseTime(text: string): number {
  const time = Number(text);
  if (!(time > 0 && time < Infinity))
    throw new InvalidArgumentError("Write a number above 0, in days or in the table's own unit.");
  return time;
}

export function parseProbability(text: string): number {
  const probability = Number(text);
  if (!(probability > 0 && probability < 1))
    throw new InvalidArgumentError('Write a number between 0 and 1, such as 0.9.');
  return probability;
}

export function parseAmount(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text.trim())) throw new InvalidArgumentError('Write a number of 0 or more.');
  return Number(text);
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('It must be a port number.');
  return Number(text);
}
