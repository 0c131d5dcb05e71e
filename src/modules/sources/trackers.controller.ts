import { Controller } from '@nestjs/common';
import { TRACKERS, WEBHOOKS } from '../../formats/trackers/index.js';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { trackerGuideSchema, type TrackerGuide } from './source.schemas.js';

@Controller('api/v1/trackers')
export class TrackersController {
  @Route('GET', '', {
    summary: 'List trackers, with the steps to connect each',
    needs: 'read',
    filtersByProject: true,
    returns: listOf(trackerGuideSchema),
  })
  list(): List<TrackerGuide> {
    return {
      items: TRACKERS.map((tracker) => ({
        tracker,
        title: WEBHOOKS[tracker].title,
        setupSteps: WEBHOOKS[tracker].setupSteps,
      })),
    };
  }
}
