import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { InputError } from '../../../src/core/input-error.js';
import { seededRandom } from '../../../src/core/numerics/random.js';
import { REPORT_KINDS } from '../../../src/core/reports/kinds.js';
import { faultsIn, mutator } from './mutations.js';

const EXAMPLES = join(__dirname, '../../../docs/examples');
// These leave NaN for what a document does not determine, and the report makes it null.
const WITH_NAN = ['system', 'markov', 'availability'];
const HEAVY =
  /^(renewal|renewal-uptime|life-data|life-data-grouped|stress-strength(-chain|-allowable-scatter)?)\.yaml$/;

const examples = readdirSync(EXAMPLES)
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => ({ file, document: parse(readFileSync(join(EXAMPLES, file), 'utf8')) }))
  .map((example) => ({ ...example, kind: REPORT_KINDS.find(({ name }) => name === example.document.kind) }))
  .filter(
    ({ kind, document }) => !WITH_NAN.includes(kind.name) && !kind.releases?.(kind.schema.parse(document)).length,
  );

// The kind is called directly, since a report would turn NaN into null.
test.each(examples)('changes to $file are computed without NaN, or refused at a field', ({ file, document, kind }) => {
  const mutate = mutator(seededRandom(1));
  for (let wanted = HEAVY.test(file) ? 3 : 25; wanted > 0;) {
    const { success, data } = kind.schema.safeParse(mutate(document));
    if (!success) continue;
    try {
      const { results, figures, tables, warnings, assumptions } = kind.compute(data, { releases: [] });
      expect({ data, faults: faultsIn({ results, figures, tables, warnings, assumptions }) }).toEqual({
        data,
        faults: [],
      });
      wanted--;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.problems[0].path).not.toBe('');
    }
  }
});
