import { Controller } from '@nestjs/common';
import { Route } from '../../platform/http/route.js';
import { CurrentCaller, type Caller } from '../auth/caller.js';
import { overviewSchema, type Overview } from './overview.schemas.js';
import { OverviewService } from './overview.service.js';

@Controller('api/v1/overview')
export class OverviewController {
  constructor(private readonly overview: OverviewService) {}

  @Route('GET', '', {
    summary: 'List every release with its verdict',
    needs: 'read',
    filtersByProject: true,
    returns: overviewSchema,
  })
  read(@CurrentCaller() caller: Caller): Promise<Overview> {
    return this.overview.read(caller.project?.id ?? null);
  }
}
