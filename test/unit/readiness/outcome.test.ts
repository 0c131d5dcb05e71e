import { releaseCourse } from '../../../src/core/readiness/comparison.js';
import { outcomeOf } from '../../../src/core/readiness/outcome.js';
import { defectOn, steadyDays } from '../../support/defect-histories.js';

const daily = steadyDays(50).map((day) => defectOn(day));
const at = (day) => defectOn(day).foundAt;

it('sets what has arrived beside the part of the forecast that has come due', () => {
  const fan = [0, 10, 20].map((time) => ({ time, p05: time / 2, p25: time, p50: time, p75: time, p95: 2 * time }));
  expect(outcomeOf(fan, at(30), daily, at(45))).toMatchObject({
    arrived: 15,
    fan: [{ arrived: 0 }, { arrived: 10 }, { arrived: null }],
    sentence: '10 new defects in the first 10 days, within the forecast of 5 to 20.',
  });
  expect(outcomeOf([], at(30), daily, at(31)).sentence).toBe('1 new defect so far.');
});

it('says where a release stood at an age, if it was observed for that long', () => {
  expect(releaseCourse(daily, at(60), 40).atSameAge).toEqual({
    found: 41,
    open: 2,
    foundInLast30Days: 30,
    foundInNext90Days: null,
  });
  expect(releaseCourse(daily, at(60), 61).atSameAge).toBeNull();
  expect(releaseCourse([], at(60))).toBeNull();
});
