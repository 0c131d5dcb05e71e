import { Injectable, type PipeTransform } from '@nestjs/common';
import { FromPath, type PathParameters } from '../projects/current-project.js';
import type { ReleaseEntity } from './release.entity.js';
import { ReleasesService } from './releases.service.js';

export const RELEASE_PATH = 'api/v1/projects/:project/releases/:release';

@Injectable()
class ReleasePipe implements PipeTransform {
  constructor(private readonly releases: ReleasesService) {}

  transform({ project, release }: PathParameters): Promise<ReleaseEntity> {
    return this.releases.get(project, release);
  }
}

/** The release that `:project` and `:release` name, or a 404. The controller's module imports ReleasesModule. */
export const CurrentRelease = (): ParameterDecorator => FromPath(ReleasePipe);
