import { InputError } from '../../core/input-error.js';
import { readVersionDates, type VersionReadOptions } from '../../formats/tables/version-dates.js';
import { defineTask } from '../../platform/compute/task.js';
import { versionEditSchema } from './version.schemas.js';

const MOST_VERSIONS = 10_000;

export default defineTask(
  import.meta.url,
  async ({ bytes, options }: { bytes: Uint8Array; options: VersionReadOptions }) => {
    const file = await readVersionDates(Buffer.from(bytes), options);
    if (file.versions.length > MOST_VERSIONS)
      throw new InputError(
        `The file has ${file.versions.length} versions, and at most ${MOST_VERSIONS} can be imported.`,
      );
    for (const version of file.versions) {
      const fault = versionEditSchema.safeParse(version).error?.issues[0];
      if (fault)
        throw InputError.at(`version ${JSON.stringify(version.name)}`, `its ${fault.path.join()} ${fault.message}`);
    }
    return file;
  },
);
