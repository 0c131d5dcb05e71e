import { PassThrough } from 'node:stream';
import { Controller, Header, StreamableFile } from '@nestjs/common';
import { filter, takeUntil, timer } from 'rxjs';
import { MINUTE_MS, SECOND_MS } from '../../core/time.js';
import { Route } from '../../platform/http/route.js';
import { LiveEvents } from '../../platform/live-events.js';
import { CurrentCaller, type Caller } from '../auth/caller.js';

const KEEP_ALIVE_MS = 20 * SECOND_MS;
/** The browser then reconnects, which checks its token again. */
const LIFE_MS = 5 * MINUTE_MS;

@Controller('api/v1/events')
export class EventsController {
  constructor(private readonly liveEvents: LiveEvents) {}

  @Route('GET', '', {
    summary: 'Follow changes, as server-sent events',
    needs: 'read',
    filtersByProject: true,
    returns: 'text/event-stream',
  })
  @Header('x-accel-buffering', 'no')
  follow(@CurrentCaller() { project }: Caller): StreamableFile {
    const stream = new PassThrough();
    stream.write('retry: 1000\n\n');
    const keepAlive = setInterval(() => stream.write(':\n\n'), KEEP_ALIVE_MS);
    const subscription = this.liveEvents.events
      .pipe(
        filter(({ topic, projectId }) => !project || topic === 'missed' || projectId === project.id),
        takeUntil(timer(LIFE_MS)),
      )
      .subscribe({ next: (event) => stream.write(`data: ${JSON.stringify(event)}\n\n`), complete: () => stream.end() });
    subscription.add(() => clearInterval(keepAlive));
    stream.on('close', () => subscription.unsubscribe());
    return new StreamableFile(stream, { type: 'text/event-stream' });
  }
}
