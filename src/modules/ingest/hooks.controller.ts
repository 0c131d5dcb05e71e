import { Controller, Param, Req, Res } from '@nestjs/common';
import { ApiBody, type SchemaObject } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { genericIssueSchema } from '../../formats/trackers/generic.js';
import type { Delivery } from '../../formats/trackers/webhook.js';
import { MEGABYTE } from '../../platform/http/body-reader.js';
import { Route } from '../../platform/http/route.js';
import { receiptSchema } from './delivery.schemas.js';
import { IngestService } from './ingest.service.js';

/** The most that GitHub and GitLab send. */
const MAX_DELIVERY_BYTES = 25 * MEGABYTE;

const payloadSchema = z.union([
  genericIssueSchema.describe('For a generic source: one issue.'),
  z.array(genericIssueSchema).describe('For a generic source: a batch. An empty one is a heartbeat.'),
  z.looseObject({}).describe("For any other source: the tracker's own payload."),
]);

@Controller('hooks')
export class HooksController {
  constructor(private readonly ingest: IngestService) {}

  @Route('POST', ':source', {
    summary: "Take a tracker's delivery, authenticated with the source's secret",
    needs: 'no token',
    returns: receiptSchema,
    maxBytes: MAX_DELIVERY_BYTES,
  })
  @ApiBody({ schema: z.toJSONSchema(payloadSchema, { io: 'input' }) as SchemaObject })
  async receive(
    @Param('source') sourceId: string,
    @Req() { headers, body }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    // Sent here: Nest keeps each request that it answers in a WeakMap, which only a full garbage collection empties.
    reply.send(await this.ingest.receive(sourceId, { headers, body } as Delivery));
  }
}
