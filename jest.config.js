const swc = ['@swc/jest', { jsc: { target: 'es2022' } }];

// Jest runs CommonJS, so ESM-only packages go through swc too. The service is never loaded here: tests start it as a process.
const project = (name) => ({
  displayName: name,
  testMatch: [`<rootDir>/test/${name}/**/*.test.ts`],
  transform: { '\\.(ts|m?js)$': swc },
  transformIgnorePatterns: ['/node_modules/(?!(ml-[^/]+|is-any-array|saxen)/)'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  // Reaching these through Jest's sandbox makes arithmetic several times slower.
  sandboxInjectedGlobals: ['Math', 'Number', 'Infinity'],
});

export default {
  projects: ['unit', 'e2e', 'shared', 'browser', 'operations'].map(project),
  testTimeout: 120_000,
  maxWorkers: 2,
};
