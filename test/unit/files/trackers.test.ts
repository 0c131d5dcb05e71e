import { createClassifier } from '../../../src/core/defects/rules.js';
import { readColumns, summariseRows } from '../../../src/formats/tables/read-file.js';
import { at, lines, readIssues, refusal } from './support.js';

describe('the export of', () => {
  test('Jira, with repeated columns', async () => {
    const { issues, latestInstant } = await readIssues(
      lines(
        'Summary,Issue key,Issue id,Issue Type,Status,Priority,Resolution,Created,Updated,Resolved,Labels,Labels,Affects Version/s,Affects Version/s,Fix Version/s,Component/s,Component/s,Custom field (Severity),Custom field (Type),Status Category',
        'Lamp flickers,KT-1,10001,Bug,Deployed,High,Done,05/Jan/26 9:00 AM,09/Jan/26 1:00 PM,08/Jan/26 5:30 PM,ui,night,1.0,1.1,1.2,"Light, main",,S2,Other,Done',
      ),
    );
    expect(issues).toEqual([
      {
        key: 'KT-1',
        externalId: '10001',
        title: 'Lamp flickers',
        type: 'Bug',
        categorised: true,
        priority: 'High',
        severity: 'S2',
        state: 'closed',
        resolution: 'Done',
        labels: ['ui', 'night'],
        affectedVersions: ['1.0', '1.1'],
        fixVersions: ['1.2'],
        components: ['Light, main'],
        createdAt: at('2026-01-05T09:00'),
        updatedAt: at('2026-01-09T13:00'),
        resolvedAt: at('2026-01-08T17:30'),
      },
    ]);
    expect(latestInstant).toBe(at('2026-01-09T13:00'));
  });

  test('Jira without its type column, whose labels are topics', async () => {
    const { leftOut } = await readIssues(lines('Issue key,Summary,Labels,Created', 'KT-1,Lamp,ui,05/Jan/26 9:00 AM'));
    expect(leftOut).toEqual([null]);
  });

  test.each([
    ['Vorgangsschlüssel,Vorgangstyp,Status,Erstellt', 'Fehler,Erledigt,05/Dez/25'],
    ['Clé de ticket,Type de ticket,État,Création', 'Bogue,Terminé,05/déc./25'],
    ['Clave de incidencia,Tipo de Incidencia,Estado,Creada', 'Error,Finalizada,05/dic/25'],
    ['Chave da item,Tipo de item,Status,Criado', 'Defeito,Concluído,05/dez/25'],
    ['Klucz zgłoszenia,Typ zgłoszenia,Status,Utworzono', 'Błąd,Gotowe,05/gru/25'],
    ['Ключ задачи,Тип задачи,Статус,Создано', 'Ошибка,Готово,05/дек./25'],
    ['課題キー,課題タイプ,ステータス,作成日', 'バグ,完了,2025/12/05'],
    ['问题关键字,问题类型,状态,创建日期', '故障,已关闭,05/十二月/25'],
  ])('Jira with the header %s', async (header, row) => {
    const { issues, leftOut } = await readIssues(lines(header, `KT-1,${row}`));
    expect(issues).toMatchObject([
      { key: 'KT-1', categorised: true, state: 'closed', createdAt: at('2025-12-05T00:00') },
    ]);
    expect(leftOut).toEqual([null]);
  });

  test('GitLab, which keeps the close time of a reopened issue', async () => {
    const { issues, leftOut } = await readIssues(
      lines(
        'Title,Issue ID,URL,State,Created At (UTC),Closed At (UTC),Milestone,Labels',
        'Lamp,7,https://git.example.com/acme/home/app/-/issues/7,Open,2026-01-05 09:00:00,2026-01-06 09:00:00,"Spring, 2026","type::bug,ui"',
        'Door,8,https://git.example.com/acme/home/app/-/issues/8,Open,2026-01-05 09:00:00,,,',
      ),
    );
    expect(issues[0]).toMatchObject({
      key: 'acme/home/app#7',
      state: 'open',
      resolvedAt: null,
      fixVersions: ['Spring, 2026'],
    });
    expect(issues[0]).not.toHaveProperty('externalId');
    expect(leftOut).toEqual([null, 'no type or label says bug']);
  });

  test('GitLab work items', async () => {
    const { issues } = await readIssues(
      lines(
        'ID,IID,Title,Type,URL,Created At (UTC)',
        '9001,7,Lamp,Issue,https://gitlab.com/acme/app/-/work_items/7,2026-01-05',
      ),
    );
    expect(issues).toMatchObject([{ key: 'acme/app#7', externalId: '9001' }]);
  });

  test('gh, whose id is not the one in webhooks', async () => {
    const issue = {
      id: 'I_kwDOabc',
      number: 1,
      title: 'Lamp',
      url: 'https://github.com/acme/app/issues/1',
      labels: [{ name: 'bug' }, { name: 'one, two' }],
      milestone: { number: 3, title: 'v2' },
      closed: true,
      state: 'CLOSED',
      stateReason: 'DUPLICATE',
      createdAt: '2026-01-05T09:00:00Z',
      closedAt: '2026-01-06T09:00:00Z',
    };
    const { issues, leftOut } = await readIssues(JSON.stringify([issue]));
    expect(issues).toMatchObject([
      { key: 'acme/app#1', labels: ['bug', 'one, two'], fixVersions: ['v2'], resolvedAt: at('2026-01-06T09:00') },
    ]);
    expect(issues[0]).not.toHaveProperty('externalId');
    expect(leftOut).toEqual(['resolution is DUPLICATE']);
  });

  test("GitHub's API, in pages and with pull requests", async () => {
    const item = (number) => ({
      url: `https://api.github.com/repos/acme/app/issues/${number}`,
      html_url: `https://github.com/acme/app/issues/${number}`,
      id: 500 + number,
      number,
      created_at: '2026-01-05T09:00:00Z',
    });
    const { issues, ignored } = await readIssues(
      JSON.stringify([item(1)]) + JSON.stringify([{ ...item(2), pull_request: {} }, item(3)]),
    );
    expect(issues).toMatchObject([
      { key: 'acme/app#1', externalId: '501', url: item(1).html_url },
      { key: 'acme/app#3' },
    ]);
    expect(ignored).toEqual([{ row: 2, reason: 'is a pull request' }]);
  });

  test("Jira's API", async () => {
    const fields = {
      issuetype: { name: 'Bug' },
      status: { name: 'Deployed', statusCategory: { key: 'done' } },
      versions: [{ name: '1.0' }],
      created: '2026-01-05T09:00:00.000-0800',
    };
    const { issues } = await readIssues(JSON.stringify({ total: 1, issues: [{ id: '10001', key: 'KT-1', fields }] }));
    expect(issues).toMatchObject([
      {
        key: 'KT-1',
        externalId: '10001',
        type: 'Bug',
        state: 'closed',
        affectedVersions: ['1.0'],
        createdAt: at('2026-01-05T17:00'),
      },
    ]);
  });

  test('Azure DevOps', async () => {
    const { issues, leftOut } = await readIssues(
      lines(
        'ID,Work Item Type,Title,State,Reason,Severity,Tags,Iteration Path,Created Date,Changed Date,Closed Date',
        '"5","Bug","Lamp","Closed","As Designed","2 - High","ui; night","Home\\Sprint 1","1/5/2026 9:00:00 AM","1/20/2026 3:00:00 PM","1/20/2026 3:00:00 PM"',
        '"6","Bug","Door","Testing","Build failure","3 - Medium",,"Home","1/6/2026 9:00:00 PM","1/6/2026 9:00:00 PM",',
      ),
    );
    expect(issues).toMatchObject([
      { key: '5', labels: ['ui', 'night'], fixVersions: ['Home\\Sprint 1'], createdAt: at('2026-01-05T09:00') },
      { key: '6', state: 'open', resolution: null, createdAt: at('2026-01-06T21:00') },
    ]);
    expect(leftOut).toEqual(['resolution is As Designed', null]);
  });

  test('Bugzilla', async () => {
    const { issues, leftOut } = await readIssues(
      lines(
        '"Bug ID","Product","Component","Status","Resolution","Changed","Opened","Severity","Keywords","Target Milestone","URL"',
        '11,"Home","Light","NEW"," ---","2026-02-01 09:00:00","2026-01-05 09:00:00","normal",,"---","https://example.com/a"',
        '12,"Home","Light","RESOLVED","FIXED","2026-02-01 09:00:00","2026-01-06 09:00:00","enhancement","crash","2.0",',
      ),
    );
    expect(issues[0]).toMatchObject({ key: '11', state: 'open', resolution: null, fixVersions: [] });
    expect(issues[0]).not.toHaveProperty('url');
    expect(issues[1]).not.toHaveProperty('resolvedAt');
    expect(leftOut).toEqual([null, 'severity is enhancement']);
  });

  test('Redmine, whose status is the resolution', async () => {
    const { issues, leftOut } = await readIssues(
      lines(
        '#,Tracker,Status,Priority,Subject,Updated,Target version,Start date,Created,Closed',
        '3,Bug,Rejected,Normal,Lamp,01/20/2026 03:00 PM,1.0,01/01/2026,01/05/2026 09:00 AM,01/20/2026 03:00 PM',
        '4,Bug,Closed,Urgent,Door,01/20/2026 03:00 PM,1.0,01/01/2026,01/06/2026 09:00 AM,01/20/2026 03:00 PM',
      ),
    );
    expect(issues[0]).toMatchObject({ key: '3', state: 'closed', createdAt: at('2026-01-05T09:00') });
    expect(issues[1]).not.toHaveProperty('resolution');
    expect(leftOut).toEqual(['resolution is Rejected', null]);
  });

  test('Mantis', async () => {
    const { issues, leftOut } = await readIssues(
      lines(
        'Id,Priority,Severity,Product Version,Category,Date Submitted,Updated,Summary,Status,Resolution,Fixed in Version',
        '0000031,normal,crash,1.0,General,2026-01-05,2026-01-09,Lamp,acknowledged,open,',
        '0000032,low,feature,1.0,General,2026-01-06,2026-01-09,Door,new,open,',
        '0000033,low,minor,1.0,General,2026-01-06,2026-01-09,Bell,closed,no change required,',
      ),
    );
    expect(issues[0]).toMatchObject({ key: '31', state: 'open', resolution: null, affectedVersions: ['1.0'] });
    expect(leftOut).toEqual([null, 'severity is feature', 'resolution is no change required']);
  });

  test('YouTrack', async () => {
    const { issues, leftOut } = await readIssues(
      lines(
        '"Issue Id","Summary","Created","Resolved","Type","State"',
        '"H-1","Lamp","5 Jan 2026","6 Jan 2026","Bug","Duplicate"',
      ),
    );
    expect(issues).toMatchObject([{ key: 'H-1', resolvedAt: at('2026-01-06T00:00') }]);
    expect(leftOut).toEqual(['resolution is Duplicate']);
  });

  test('Linear', async () => {
    const { issues, leftOut } = await readIssues(
      lines(
        'ID,Title,Status,Priority,Labels,Created,Completed,Canceled,UUID',
        'H-1,Lamp,Canceled,No priority,"Bug, UI",2026-01-05T09:00:00.000Z,,2026-01-06T09:00:00.000Z,5e1f-77',
      ),
    );
    expect(issues).toMatchObject([
      { key: 'H-1', externalId: '5e1f-77', priority: null, state: 'closed', resolvedAt: at('2026-01-06T09:00') },
    ]);
    expect(leftOut).toEqual([null]);
  });

  test('Faultcast, all of whose rows are defects', async () => {
    const { issues, leftOut } = await readIssues(
      lines(
        'key,title,url,type,labels,severity,priority,affectedVersions,fixVersions,components,state,resolution,foundAt,resolvedAt',
        `acme/app#1,'=SUM(A1) fails,https://github.com/acme/app/issues/1,Bug,"bug,ui",major,,"1.0,1.1",,"a,b",closed,,2026-01-05T09:00:00.000Z,`,
        `,'Twas dark,,,,,,,,,open,,2026-01-06T09:00:00.000Z,`,
      ),
    );
    expect(issues).toMatchObject([
      {
        key: 'acme/app#1',
        title: '=SUM(A1) fails',
        affectedVersions: ['1.0', '1.1'],
        components: ['a', 'b'],
        state: 'closed',
      },
      { key: null, title: "'Twas dark", state: 'open' },
    ]);
    expect(leftOut).toEqual([null, null]);
  });
});

describe('a hand-kept sheet', () => {
  const sheet = lines(
    'Test log,,,',
    ',,,',
    'No,Date found,Category,Fixed?',
    'Week 1,,,',
    '1,2026-01-05,Bug,yes',
    '2,2026-01-06,Feature,no',
    'No,Date found,Category,Fixed?',
    '3,2026-01-07,bug,',
    '4,,,',
    'Total,,3,1',
  );

  test('has every row accounted for', async () => {
    const { rows, ignored, issues } = await readIssues(sheet);
    expect(issues.map(({ state }) => state)).toEqual(['closed', 'open', 'open']);
    expect(summariseRows(rows, createClassifier({}), ignored)).toEqual({
      defects: 2,
      reasons: [
        { reason: 'has one cell and no date', count: 2, rows: [4, 9] },
        { reason: 'repeats the header', count: 1, rows: [7] },
        { reason: 'is a total', count: 1, rows: [10] },
        { reason: 'type is Feature', count: 1, rows: [6] },
      ],
    });
  });

  test('is refused for a defect without a date', async () => {
    expect(await refusal(lines('id,title,date', '1,Lamp,2026-01-05', '2,Door,'))).toContain(
      'row 3, column "date": the creation date is missing',
    );
  });

  test.each([
    lines('id,date', '1,2026-01-05', '2,'),
    lines('id,date,title', '1,2026-01-05,Lamp', '2,,', '3,2026-01-06,Door'),
    lines('id,date,title', '1,2026-01-05,Lamp', ',Sept 31 2026,'),
  ])('does not take a damaged row for a remark in %j', async (content) => {
    expect(await refusal(content)).toContain('row 3, column "date"');
  });

  test('counts a repeated key once, by its latest row', async () => {
    const { issues, ignored } = await readIssues(
      lines(
        'id,status,created,updated',
        '1,Done,2026-01-05,2026-01-09',
        '1,Open,2026-01-05,2026-01-06',
        '2,Open,2026-01-05,',
        '2,Open,2026-03-05,',
      ),
    );
    expect(issues).toMatchObject([{ key: '1', state: 'closed' }, { key: '2' }]);
    expect(ignored).toEqual([
      { row: 3, reason: 'has the key of another row' },
      { row: 4, reason: 'has the key of another row, but another creation date' },
    ]);
  });

  test('keeps equal rows that have no key, and takes no row number for a stable id', async () => {
    expect((await readIssues(lines('title,date', 'Lamp,2026-01-05', 'Lamp,2026-01-05'))).rows).toHaveLength(2);
    expect((await readIssues(lines('ID,Key,Date', '1,KT-9,2026-01-05'))).issues).toEqual([
      { key: 'KT-9', createdAt: at('2026-01-05T00:00'), categorised: false },
    ]);
  });

  test.each(['001034', '#1034', '1034.0', '"1,034"', '1.034E+03', '１０３４'])(
    'has the id %s read as 1034',
    async (id) => {
      expect((await readIssues(lines('id,date', `${id},2026-01-05`))).issues[0].key).toBe('1034');
    },
  );

  test('is refused where a spreadsheet rounded the ids', async () => {
    expect(await refusal(lines('id,date', '1.23457E+12,2026-01-05'))).toContain('rounded the id');
  });

  test.each([
    [lines('date,status', '2026-01-05,Parked'), 'count as open: "Parked"'],
    [lines('date,qty,closed', '2026-01-05,4,0'), 'If "qty" counts defects'],
    [lines('id,date,resolved', '1,2026-01-05'), 'fewer cells than the header'],
  ])('has what was assumed noted: %j', async (content, note) => {
    expect((await readIssues(content)).layout.notes).toEqual([expect.stringContaining(note)]);
  });
});

describe('a list of dates', () => {
  test.each([
    lines('2026-01-05', '2026-01-06'),
    lines('Jan 5, 2026', 'Jan 6, 2026'),
    lines('"Jan 5, 2026"', '"Jan 6, 2026"'),
    lines('Bugs', '5 Jan 2026', '6 Jan 2026'),
    lines('It broke on', '2026-01-05;', '2026-01-06;'),
    '["2026-01-05", "2026-01-06"]',
  ])('is read from %j', async (content) => {
    const { issues } = await readIssues(content);
    expect(issues.map(({ createdAt }) => createdAt)).toEqual([at('2026-01-05T00:00'), at('2026-01-06T00:00')]);
  });

  test('does not lose a mistyped first date as its header', async () => {
    expect(await refusal(lines('2026-02-30', '2026-03-01'))).toContain('row 1');
  });
});

describe('the creation date', () => {
  test.each(['Updated', 'Date (updated)', 'Last touched (modified)', 'Resolved', 'Due date'])(
    'is never taken from %s',
    async (name) => {
      expect(await refusal(lines(name, '2026-01-05'))).toContain('no column with the creation date');
    },
  );

  test('is not taken from the last change even by a mapping', async () => {
    const mapping = { createdAt: 'Changed' };
    expect(await refusal(lines('Bug ID,Changed', '1,2026-01-05'), { mapping })).toContain('In Bugzilla, add Opened');
  });

  test('can be mapped from the columns that a refusal offers', async () => {
    const content = lines('My log', 'Ref,Seen,Type', 'A1,2026-01-05,Layout');
    expect(await refusal(content)).toContain('Its columns are "Ref", "Seen", "Type".');
    expect(await readColumns(Buffer.from(content))).toEqual(['Ref', 'Seen', 'Type']);
    const { leftOut, layout } = await readIssues(content, { mapping: { createdAt: 'seen', key: 'Ref', type: '' } });
    expect(layout.mapping).toEqual({ createdAt: 'Seen', key: 'Ref' });
    expect(leftOut).toEqual([null]);
    expect(await refusal(content, { mapping: { createdAt: 'Sen' } })).toContain(
      'mapping.createdAt: there is no column "Sen"',
    );
  });
});

test('a title that could name a column is not taken for the header', async () => {
  expect(await readColumns(Buffer.from(lines('Bugs', 'Ref,Seen', 'A1,2026-01-05')))).toEqual(['Ref', 'Seen']);
});

test('a summary is bounded however varied the rows', async () => {
  const rows = Array.from({ length: 200 }, (_, index) => `Kind ${index},2026-01-05`);
  const reading = await readIssues(lines('type,created', ...rows));
  const { reasons } = summariseRows(reading.rows, createClassifier({}));
  expect(reasons).toHaveLength(51);
  expect(reasons[0]).toMatchObject({ reason: 'other reasons', count: 150 });
  expect(reasons[0].rows).toHaveLength(20);
});
