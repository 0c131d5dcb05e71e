// The yardstick for webhooks: a route that does one committed insert and nothing else. At /stack it is on Faultcast's own
// stack, NestJS and TypeORM; at /plain it is Fastify and pg alone.
import { Body, Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DataSource, EntitySchema } from 'typeorm';

const columns = { id: { type: 'bigint', primary: true, generated: true }, title: { type: 'text' } };
const entities = [new EntitySchema({ name: 'bare', columns })];
const database = await new DataSource({
  type: 'postgres',
  url: process.env.DATABASE_URL,
  poolSize: 12,
  entities,
}).initialize();
await database.query('CREATE TABLE bare (id bigserial PRIMARY KEY, title text)');

class BareController {
  async insert({ issue }) {
    await database.manager.insert('bare', { title: issue.title });
    return {};
  }
}
class BareModule {}
Body()(BareController.prototype, 'insert', 0);
Post()(BareController.prototype, 'insert', Object.getOwnPropertyDescriptor(BareController.prototype, 'insert'));
Controller('stack')(BareController);
Module({ controllers: [BareController] })(BareModule);

const adapter = new FastifyAdapter();
adapter.getInstance().post('/plain', async ({ body }) => {
  await database.driver.master.query('INSERT INTO bare (title) VALUES ($1)', [body.issue.title]);
  return {};
});
const app = await NestFactory.create(BareModule, adapter, { logger: false });
await app.listen(0, '127.0.0.1');
console.log(await app.getUrl());
