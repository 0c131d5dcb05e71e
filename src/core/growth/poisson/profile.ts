import { clamp, evenlySpaced } from '../../numerics/arithmetic.js';
import { maximiseFrom, maximiseOnGrid, type Peak, refinePeak } from '../../numerics/optimise.js';
import type { LawFamily, Member } from './family.js';
import type { Likelihood } from './likelihood.js';
import { shapeOfLaw } from './shape.js';

/** The best log-likelihood at one stage of the process: `at` is asinh of the log hazard, so it rises as less is left. */
export interface Knot extends Peak<number> {
  form: number;
}

const FIRST_STAGE = 0.5;
// e^sinh(−7) is close to the smallest number there is.
const EARLIEST_STAGE = -7;
const LATEST_STAGE = 20;
const HOPELESS_DROP = 8;
const FIRST_FORMS = evenlySpaced(-4, 8, 9);
const FORM_TOLERANCE = 1e-5;

/** The profile likelihood of a family over the share of defects found. Each search starts from the nearest one before. */
export class Profile {
  private readonly seen: Knot[] = [];
  /** A coarse scan, by ascending stage. */
  readonly scan: Knot[];
  readonly peak: Knot;

  constructor(
    private readonly family: LawFamily,
    private readonly likelihood: Likelihood,
    private readonly level: number,
  ) {
    const first = this.knotAt(FIRST_STAGE);
    const later = this.walk(first, 1);
    this.scan = [...this.walk(first, -1).reverse(), first, ...later];
    const tolerance = family.formRange ? 1e-5 : 1e-8;
    this.peak = this.knotAt(refinePeak((stage) => this.knotAt(stage).value, this.scan, tolerance).at);
  }

  member({ at, form }: Knot): Member {
    return this.family.member(Math.sinh(at), form);
  }

  /** `tolerance` is that of the form. */
  knotAt(stage: number, tolerance = FORM_TOLERANCE): Knot {
    const nearest = this.seen.toSorted((a, b) => Math.abs(a.at - stage) - Math.abs(b.at - stage));
    if (nearest.at(0)?.at === stage) return nearest[0];
    const { at: form, value } = this.bestForm(stage, nearest, tolerance);
    const knot = { at: stage, form, value: Number.isFinite(value) ? value : -Infinity };
    if (knot.value > -Infinity) this.seen.push(knot);
    return knot;
  }

  private bestForm(stage: number, [nearest, ...others]: (Knot | undefined)[], tolerance: number): Peak<number> {
    const logHazard = Math.sinh(stage);
    const valueOf = (form: number): number => this.likelihood.quickly(shapeOfLaw(this.family.member(logHazard, form)));
    const range = this.family.formRange?.(logHazard);
    if (!range) return { at: 0, value: valueOf(0) };
    if (nearest) {
      // Between two known stages the form is close to the straight line, which shortens the search.
      const beyond = others.find((knot) => knot && knot.at > stage !== nearest.at > stage);
      const shift = beyond ? ((beyond.form - nearest.form) * (stage - nearest.at)) / (beyond.at - nearest.at) : 0;
      const step = Math.abs(stage - nearest.at) / (beyond ? 8 : 2) + 2 * tolerance;
      const peak = maximiseFrom(valueOf, nearest.form + shift, step, range, tolerance);
      if (Number.isFinite(peak.value)) return peak;
    }
    const grid = new Set([range[0], ...FIRST_FORMS.map((form) => clamp(form, ...range)), range[1]]);
    return maximiseFrom(valueOf, maximiseOnGrid(valueOf, [...grid], 0.1).at, 0.1, range, FORM_TOLERANCE);
  }

  /** Goes on until the likelihood has fallen far, or has levelled off at a limit. */
  private walk(from: Knot, direction: 1 | -1): Knot[] {
    const knots: Knot[] = [];
    for (let last = from; last.at > EARLIEST_STAGE && last.at < LATEST_STAGE;) {
      const knot = this.knotAt(last.at + direction * (Math.abs(last.at) < 3 ? 0.5 : 1));
      knots.push(knot);
      const best = Math.max(...this.seen.map(({ value }) => value));
      const isHopeless = knot.value <= last.value && knot.value < best - HOPELESS_DROP;
      if (isHopeless || (Math.abs(knot.at) > 2 && Math.abs(knot.value - last.value) < this.level)) break;
      last = knot;
    }
    return knots;
  }
}
