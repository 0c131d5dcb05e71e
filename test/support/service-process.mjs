// The built service, on a clock that the test can move through the IPC channel.
import { startService } from '../../dist/src/modules/service.js';
import { Clock } from '../../dist/src/platform/clock.js';

const options = JSON.parse(process.argv[2]);
let { offsetMs } = options;

class MovableClock extends Clock {
  now() {
    return Date.now() + offsetMs;
  }
}

const starting = startService(options.role, { clock: new MovableClock(), monitorPort: 0 });

async function stop() {
  await (await starting).stop();
  process.exit(0);
}

process.once('disconnect', stop);
process.on('message', (message) => {
  offsetMs += message.advanceMs;
  process.send({});
});
process.send({ url: (await starting).url });
