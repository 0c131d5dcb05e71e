const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const SERVER_PACKAGES = 'node_modules/(@nestjs|typeorm|pg|bullmq|ioredis|fastify)/';

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('core-stands-alone', { path: '^src/(core/|index)' }, { path: '^src/(formats|platform|modules|cli)/' }),
    forbid('core-has-no-io', { path: '^src/core/' }, { dependencyTypes: ['core'] }),
    forbid('formats-use-only-core', { path: '^src/formats/' }, { path: '^src/(platform|modules|cli)/' }),
    forbid('pure-code-has-no-server', { path: '^src/(core|formats)/' }, { path: SERVER_PACKAGES }),
    forbid('platform-is-below-modules', { path: '^src/platform/' }, { path: '^src/(modules|cli)/' }),
    forbid('modules-are-below-cli', { path: '^src/modules/' }, { path: '^src/cli/' }),
    // Commands load the server with import(), so that the offline ones start without it.
    forbid(
      'cli-loads-the-server-lazily',
      { path: '^src/cli/' },
      {
        path: `^src/(platform|modules)/|${SERVER_PACKAGES}`,
        pathNot: 'platform/version',
        dependencyTypesNot: ['dynamic-import', 'type-only'],
      },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
