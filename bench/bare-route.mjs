// The yardstick for webhooks: a Fastify route that does one committed insert and nothing else.
import Fastify from 'fastify';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 12 });
await pool.query('CREATE TABLE IF NOT EXISTS bare (id bigserial PRIMARY KEY, title text)');
const server = Fastify().post('/', async ({ body }) => {
  await pool.query('INSERT INTO bare (title) VALUES ($1)', [body.issue.title]);
  return {};
});
console.log(await server.listen({ host: '127.0.0.1', port: 0 }));
