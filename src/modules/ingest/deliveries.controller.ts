import { Controller, Param, Query } from '@nestjs/common';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentSource, SOURCE_PATH } from '../sources/current-source.js';
import type { SourceEntity } from '../sources/source.entity.js';
import { DeliveryLog } from './delivery-log.js';
import { deliveryQuerySchema, loggedDeliverySchema, receiptSchema } from './delivery.schemas.js';
import type { DeliveryQuery, LoggedDelivery, Receipt } from './delivery.schemas.js';
import { IngestService } from './ingest.service.js';

@Controller(`${SOURCE_PATH}/deliveries`)
export class DeliveriesController {
  constructor(
    private readonly log: DeliveryLog,
    private readonly ingest: IngestService,
  ) {}

  @Route('GET', '', {
    summary: "List a source's deliveries, newest first",
    needs: 'read',
    returns: listOf(loggedDeliverySchema),
  })
  async list(
    @CurrentSource() source: SourceEntity,
    @Query({ schema: deliveryQuerySchema }) query: DeliveryQuery,
  ): Promise<List<LoggedDelivery>> {
    return { items: await this.log.list(source.id, query) };
  }

  @Route('POST', ':delivery/replay', {
    summary: 'Read an unreadable delivery again',
    needs: 'write',
    returns: receiptSchema,
  })
  replay(@CurrentSource() source: SourceEntity, @Param('delivery') id: string): Promise<Receipt> {
    return this.ingest.replay(source, id);
  }

  @Route('DELETE', ':delivery', { summary: 'Discard an unreadable delivery', needs: 'admin' })
  async discard(@CurrentSource() source: SourceEntity, @Param('delivery') id: string): Promise<void> {
    await this.log.discard((await this.log.kept(source.id, id)).id);
  }
}
