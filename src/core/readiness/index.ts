export { DEFAULT_GATE, type Gate } from './gate.js';
