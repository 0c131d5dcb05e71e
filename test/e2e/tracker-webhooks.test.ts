import fc from 'fast-check';
import { TRACKERS } from '../../src/formats/trackers/index.js';
import { send } from '../support/api.js';
import { MINUTE, startService } from '../support/service.js';
import { aBug, iso } from '../support/trackers/bugs.js';
import { hmac, payloadOf, signed } from '../support/trackers/deliveries.js';

let service;
beforeAll(async () => (service = await startService()));

function post(source, payload, secret = source.secret) {
  const { body, headers } = signed(source.tracker, payload, secret);
  return send('POST', source.webhookUrl, body, headers);
}

/** Each change comes a minute after the one before, and keeps what that one did. */
function lifeOf(bug, ...changes) {
  const steps = [['created', bug]];
  for (const change of changes) {
    const last = steps.at(-1)[1];
    const updatedAt = last.updatedAt + MINUTE;
    steps.push(['updated', { ...last, ...change, updatedAt, ...(change.closed && { closedAt: updatedAt }) }]);
  }
  return steps;
}

/** The story in its own order, in reverse, and in some shuffles. */
function ordersOf(steps) {
  const shuffles = fc.sample(fc.shuffledSubarray(steps, { minLength: steps.length }), { seed: 4, numRuns: 4 });
  return [steps, steps.toReversed(), ...(steps.length > 2 ? shuffles : [])];
}

/** Tells the story in each order, to a project of its own, and then again; the defects must be the same each time. */
async function expectInAnyOrder(tracker, steps, defects) {
  await Promise.all(
    ordersOf(steps).map(async (order) => {
      const project = await service.newProject();
      const source = await service.newSource(project, tracker);
      for (const telling of [order, order.toReversed()]) {
        for (const [action, bug, details] of telling)
          expect((await post(source, payloadOf(tracker, action, bug, details))).status).toBe(200);
        expect((await service.get(`${project}/defects`)).items).toMatchObject(defects);
      }
    }),
  );
}

const bug = aBug(1);
const after = (minutes) => bug.createdAt + minutes * MINUTE;

describe.each(TRACKERS)('%s', (tracker) => {
  test('relabelled or retyped as a bug, closed, reopened and closed', async () => {
    const steps = lifeOf(
      { ...bug, isBug: false },
      { isBug: true },
      { closed: true },
      { closed: false },
      { closed: true },
    );
    await expectInAnyOrder(tracker, steps, [
      { state: 'closed', foundAt: iso(bug.createdAt), resolvedAt: iso(after(4)) },
    ]);
  });

  test('closed as a duplicate and reopened', async () => {
    const steps = lifeOf(bug, { closed: true, duplicate: true }, { closed: false, duplicate: false });
    await expectInAnyOrder(tracker, steps, [{ state: 'open', resolvedAt: null, resolution: null }]);
  });

  test('relabelled or retyped as no bug', () => expectInAnyOrder(tracker, lifeOf(bug, { isBug: false }), []));

  test('a wrong secret is 401, and a NUL does not lose the event', async () => {
    const project = await service.newProject();
    const source = await service.newSource(project, tracker);
    const payload = payloadOf(tracker, 'created', { ...bug, title: 'a\u0000b' });
    expect((await post(source, payload, 'wrong')).status).toBe(401);
    expect((await service.get(`${project}/defects`)).total).toBe(0);
    expect((await post(source, payload)).status).toBe(200);
    expect((await service.get(`${project}/defects`)).items).toMatchObject([{ title: 'a\uFFFDb' }]);
  });
});

const except = (...names) => TRACKERS.filter((tracker) => !names.includes(tracker));

test.each(except('generic'))('%s: a late creation from the same second does not undo a label', (tracker) =>
  expectInAnyOrder(
    tracker,
    [
      ['created', { ...bug, isBug: false }],
      ['updated', bug],
    ],
    [{ title: bug.title }],
  ),
);

test.each(except('gitlab', 'bugzilla'))('%s: a deletion outlasts the events before it', (tracker) => {
  const steps = lifeOf(bug, { title: 'Renamed' });
  return expectInAnyOrder(tracker, [...steps, ['deleted', steps[1][1], { at: after(5) }]], []);
});

describe.each(['linear', 'azure-devops', 'generic'])('%s', (tracker) => {
  const steps = [
    ['created', bug],
    ['deleted', bug, { at: after(1) }],
    ['restored', bug, { at: after(2) }],
  ];

  test('deleted and restored', () => expectInAnyOrder(tracker, steps, [{ state: 'open' }]));

  test('deleted, restored and deleted', () =>
    expectInAnyOrder(tracker, [...steps, ['deleted', bug, { at: after(3) }]], []));
});

describe('a move leaves one defect', () => {
  const moved = { ...bug, project: 'lib', number: 8, updatedAt: after(1) };
  const copy = { ...moved, id: 5000 };

  test('github, away and back', () => {
    const back = { ...bug, id: 6000, number: 2, updatedAt: after(2) };
    const steps = [
      ['created', bug],
      ['deleted', bug, { to: copy }],
      ['created', copy, { from: bug }],
      ['deleted', copy, { to: back }],
      ['created', back, { from: copy }],
    ];
    return expectInAnyOrder('github', steps, [{ key: 'acme/app#2' }]);
  });

  test.each([
    ['old', ['deleted', bug, { to: copy }]],
    ['new', ['created', copy, { from: bug }]],
  ])("github, with the %s repository's delivery alone", (_, step) =>
    expectInAnyOrder('github', [['created', bug], step], [{ key: 'acme/lib#8' }]),
  );

  test('gitlab', () =>
    expectInAnyOrder(
      'gitlab',
      [...lifeOf(bug, { closed: true, movedTo: copy.id }), ['created', copy]],
      [{ key: 'acme/lib#8' }],
    ));

  test.each(['jira', 'linear', 'generic'])('%s', (tracker) =>
    expectInAnyOrder(
      tracker,
      [
        ['created', bug],
        ['updated', moved],
      ],
      [{ key: 'LIB-8' }],
    ),
  );
});

test.each([
  ['github', (form) => form],
  ['gitea', (_, json) => json],
])('%s: a form-encoded delivery is stored', async (tracker, signedPart) => {
  const project = await service.newProject();
  const source = await service.newSource(project, tracker);
  const json = JSON.stringify(payloadOf(tracker, 'created', bug));
  const form = new URLSearchParams({ payload: json }).toString();
  await send('POST', source.webhookUrl, form, {
    'content-type': 'application/x-www-form-urlencoded',
    [`x-${tracker}-event`]: 'issues',
    'x-hub-signature-256': `sha256=${hmac(source.secret, signedPart(form, json))}`,
  });
  expect((await service.get(`${project}/defects`)).items).toMatchObject([{ key: 'acme/app#1' }]);
});
