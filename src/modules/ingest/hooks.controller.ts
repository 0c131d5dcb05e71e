import { Controller, Param, Req, Res } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Delivery } from '../../formats/trackers/webhook.js';
import { MEGABYTE } from '../../platform/http/body-reader.js';
import { Route } from '../../platform/http/route.js';
import { receiptSchema } from './delivery.schemas.js';
import { IngestService } from './ingest.service.js';

/** The most that GitHub and GitLab send. */
const MAX_DELIVERY_BYTES = 25 * MEGABYTE;

@Controller('hooks')
export class HooksController {
  constructor(private readonly ingest: IngestService) {}

  @Route('POST', ':source', {
    summary: "Take a tracker's delivery, authenticated with the source's secret",
    needs: 'no token',
    returns: receiptSchema,
    maxBytes: MAX_DELIVERY_BYTES,
  })
  @ApiBody({ description: "The tracker's own payload.", schema: { type: 'object' } })
  async receive(
    @Param('source') sourceId: string,
    @Req() { headers, body }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    // Sent here: Nest keeps each request that it answers in a WeakMap, which only a full garbage collection empties.
    reply.send(await this.ingest.receive(sourceId, { headers, body } as Delivery));
  }
}
