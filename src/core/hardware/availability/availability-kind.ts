import { z } from 'zod';
import { defineKind } from '../../reports/kind.js';
import { blockDiagramFindings, blockDiagramSchema } from './block-diagram.js';
import { failureFlowFindings, failureFlowSchema } from './failure-flow.js';
import {
  inspectedFindings,
  inspectedSchema,
  monitoredPairFindings,
  monitoredPairSchema,
  redundantFindings,
  redundantSchema,
  unitFindings,
  unitSchema,
} from './ready-chains.js';
import { seriesFindings, seriesSchema } from './series.js';

export const availabilityKind = defineKind({
  name: 'availability',
  title: 'Availability',
  summary: 'Ready-made models of repairable systems: spares and crews, series, block diagrams, monitoring, inspection.',
  schema: z.discriminatedUnion('model', [
    unitSchema,
    redundantSchema,
    seriesSchema,
    blockDiagramSchema,
    monitoredPairSchema,
    inspectedSchema,
    failureFlowSchema,
  ]),
  compute(document) {
    switch (document.model) {
      case 'unit':
        return unitFindings(document);
      case 'redundant':
        return redundantFindings(document);
      case 'series':
        return seriesFindings(document);
      case 'block-diagram':
        return blockDiagramFindings(document);
      case 'monitored-pair':
        return monitoredPairFindings(document);
      case 'inspected':
        return inspectedFindings(document);
      case 'failure-flow':
        return failureFlowFindings(document);
    }
  },
});
