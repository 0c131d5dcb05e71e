import { completeIssue } from '../../../src/core/defects/issue.js';
import { createClassifier, defectRulesSchema } from '../../../src/core/defects/rules.js';

const classify = (fields, rules = {}) =>
  createClassifier(defectRulesSchema.parse(rules))(completeIssue({ createdAt: 0, categorised: true, ...fields }));

describe('the default rules', () => {
  test.each([
    ...[
      'Bug',
      'BUG.',
      'Ｂｕｇ',
      'Defect',
      'Production Defect',
      'Sub-bug',
      'Fehler',
      'Anomalie',
      'Bogue',
      'Error',
      'Erro',
    ],
    ...['Defeito', 'Błąd w programie', 'Ошибка', 'Баг', 'バグ', '不具合', '缺陷', '故障'],
  ])('count the type %s', (type) => expect(classify({ type }).leftOut).toBeNull());

  test.each([
    'bug',
    'type::bug',
    'kind/bug',
    'Type: Bug',
    'wine-bug',
    'C-bug',
    '🐛 bug',
    '#bug',
    'bug::confirmed',
    'kind/regression',
    'bug: not reproducible',
    '種別:バグ',
  ])('count the label %s', (label) => expect(classify({ labels: ['ui', label] }).leftOut).toBeNull());

  test.each([
    'debugging',
    'debug',
    'bugzilla',
    'error-handling',
    'area/error',
    'area/bug-report',
    'bug-bounty',
    'デバッグ',
    'regression-test',
    '__proto__',
  ])('do not take the label %s for a bug', (label) =>
    expect(classify({ labels: [label] }).leftOut).toBe('no type or label says bug'),
  );

  test.each([
    'not-a-bug',
    'Not a bug',
    'non-bug',
    'duplicate',
    'resolution/duplicate',
    'status: invalid',
    'kein Bug',
    '非缺陷',
  ])('let the label %s rule a bug out', (label) =>
    expect(classify({ labels: ['bug', label] }).leftOut).toBe(`label is ${label}`),
  );

  test.each([
    [{ type: 'Issue', labels: ['type::bug'] }, null],
    [{ type: 'INCIDENT', labels: ['type::bug'] }, null],
    [{ type: 'Task', labels: ['bug'] }, null],
    [{ type: 'Bug', labels: ['enhancement'] }, null],
    [{ labels: ['bug', 'wontfix', 'area/spam'] }, null],
    [{ type: 'Feature', labels: ['bug'] }, 'type is Feature'],
    [{ type: 'Incident' }, 'type is Incident'],
    [{ type: 'Issue' }, 'no type or label says bug'],
    [{ type: 'Story', resolution: 'Duplicate' }, 'type is Story'],
    [{ categorised: false }, null],
    [{ categorised: false, severity: 'enhancement' }, 'severity is enhancement'],
    [{ categorised: false, labels: ['feature'] }, 'label is feature'],
  ])('weigh type against labels in %j', (fields, leftOut) => expect(classify(fields).leftOut).toBe(leftOut));

  test.each([
    'Duplicate',
    'INVALID',
    'NOTABUG',
    'Not A Problem',
    'As Designed',
    'Rejected',
    'Duplikat',
    'Doublon',
    'Duplicado',
    'Inválido',
    'Odrzucony',
    'Дубликат',
    '重複',
    '设计如此',
  ])('leave out the resolution %s', (resolution) =>
    expect(classify({ type: 'Bug', resolution }).leftOut).toBe(`resolution is ${resolution}`),
  );

  test.each(['Fixed', 'Won’t Fix', 'Cannot Reproduce', 'not_planned'])('keep the resolution %s', (resolution) =>
    expect(classify({ type: 'Bug', resolution }).leftOut).toBeNull(),
  );

  test.each([
    ['blocker', ['Blocker', 'Highest', 'Urgent', 'P0', 'Bloquant', 'Najwyższy', 'Блокирующий', '最高']],
    ['critical', ['Critical', 'High', 'P1', '1', 'Kritisch', 'Alta', 'Высокий', '严重']],
    ['major', ['Major', 'Medium', 'Normal', 'P2', 'Major - P3', 'Moyenne', '通常']],
    ['minor', ['Minor', 'Low', 'P3', 'Niedrig', 'Baixa', 'Niski']],
    ['trivial', ['Trivial', 'Lowest', 'P4', 'P5']],
    [null, ['0', 'No priority', 'Not critical', 'constructor']],
  ])('place priorities at %s', (severity, priorities) => {
    expect(priorities.map((priority) => classify({ priority }).severity)).toEqual(priorities.map(() => severity));
  });

  test.each([
    [{ severity: '1 - Critical', priority: '4' }, 'critical'],
    [{ severity: '2 - High' }, 'major'],
    [{ severity: 'S1' }, 'blocker'],
    [{ severity: 'Sev2' }, 'critical'],
    [{ severity: 'UNKNOWN', priority: 'Low' }, 'minor'],
    [{ labels: ['priority: low', 'release-blocker'] }, 'blocker'],
    [{ labels: ['severity::2'] }, 'critical'],
    [{ labels: ['P-high'] }, 'critical'],
    [{ labels: ['semver:major', 'low-hanging-fruit', 's3', 'text'] }, null],
  ])('place %j', (fields, severity) => expect(classify(fields).severity).toBe(severity));
});

describe("a project's rules", () => {
  test.each([
    [{ countTypes: ['incident'] }, { type: 'Incident' }, null],
    [{ countLabels: ['kind/flake'] }, { type: 'Feature', labels: ['Kind: Flake'] }, null],
    [{ countUnmarked: true }, {}, null],
    [{ countUnmarked: true }, { labels: ['enhancement'] }, 'label is enhancement'],
    [{ countResolutions: ['duplicate'] }, { type: 'Bug', resolution: 'Duplicate', labels: ['duplicate'] }, null],
    [{ countTypes: ['Task'] }, { type: 'Task', resolution: 'Invalid' }, 'resolution is Invalid'],
    [{ leaveOutTypes: ['Sub-bug'] }, { type: 'Sub-bug', labels: ['bug'] }, 'type is Sub-bug'],
    [{ leaveOutLabels: ['upstream'] }, { type: 'Bug', labels: ['upstream'] }, 'label is upstream'],
    [{ leaveOutLabels: ['🚫'] }, { type: 'Bug', labels: ['✅'] }, null],
    [{ leaveOutResolutions: ["Won't fix"] }, { type: 'Bug', resolution: 'WONTFIX' }, 'resolution is WONTFIX'],
  ])('%j on %j', (rules, fields, leftOut) => expect(classify(fields, rules).leftOut).toBe(leftOut));

  test('outrank the default severities', () => {
    const rules = { severities: { blocker: ['customer-down'], major: ['High'] } };
    expect(classify({ priority: 'High' }, rules).severity).toBe('major');
    expect(classify({ priority: 'Low', labels: ['customer-down'] }, rules).severity).toBe('blocker');
    expect(classify({ priority: 'Low' }, rules).severity).toBe('minor');
  });

  test('refuse a misspelt field', () => {
    expect(defectRulesSchema.safeParse({ countType: ['Bug'] }).success).toBe(false);
  });
});
