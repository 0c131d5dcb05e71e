import { defineKind, documentSchema } from '../../reports/kind.js';
import { chainFindings, timeFields } from './chain-findings.js';
import { chainFields, readChain } from './chain-schema.js';

export const markovKind = defineKind({
  name: 'markov',
  title: 'Markov model',
  summary: 'Availability, reliability and mean times of any system described by states and constant rates.',
  schema: documentSchema('markov', { ...timeFields, ...chainFields }),
  compute: (document) => chainFindings(readChain(document), document),
});
