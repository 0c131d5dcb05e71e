/** A probability and its complement. Both are carried, because 1 − 1e-24 is 1. */
export interface Chances {
  works: number;
  fails: number;
}

export function working(works: number): Chances {
  return { works, fails: 1 - works };
}

export function failing(fails: number): Chances {
  return { works: 1 - fails, fails };
}

/** Takes the larger from the smaller, which has the more digits, so that rounding never lifts it above 1. */
export function balanced({ works, fails }: Chances): Chances {
  return fails < works ? failing(fails) : working(works);
}

export function opposite({ works, fails }: Chances): Chances {
  return { works: fails, fails: works };
}

export function cumulativeHazard({ works, fails }: Chances): number {
  return fails < works ? -Math.log1p(-fails) : -Math.log(works);
}

export function fromCumulativeHazard(hazard: number): Chances {
  return { works: Math.exp(-hazard), fails: -Math.expm1(-hazard) };
}

/** That independent things all work. */
export function allOf(...each: Chances[]): Chances {
  return fromCumulativeHazard(each.reduce((total, one) => total + cumulativeHazard(one), 0));
}

/** That `count` independent copies all work. */
export function repeated(one: Chances, count: number): Chances {
  return fromCumulativeHazard(count === 0 ? 0 : count * cumulativeHazard(one));
}

/** `ifWorks` when `condition` works, and `ifFails` when it does not. */
export function branch(condition: Chances, ifWorks: Chances, ifFails: Chances): Chances {
  return balanced({
    works: condition.works * ifWorks.works + condition.fails * ifFails.works,
    fails: condition.works * ifWorks.fails + condition.fails * ifFails.fails,
  });
}
