import { kindOfMethods } from '../../reports/methods.js';
import { spares } from './spares.js';
import { uptime } from './uptime.js';

export const renewalKind = kindOfMethods({
  name: 'renewal',
  title: 'Renewal and spares',
  summary: 'Failures of parts that are replaced, the spares to stock, and the distribution of uptime.',
  methods: [spares, uptime],
});
