// A PostgreSQL of its own, for tests of an external database. It stops when its parent disconnects.
import { startEmbeddedPostgres } from '../../dist/src/platform/embedded-postgres/embedded-postgres.js';

const server = await startEmbeddedPostgres(process.argv[2], { join: false, create: true });
process.once('disconnect', () => server.stop());
process.send(server.url);
