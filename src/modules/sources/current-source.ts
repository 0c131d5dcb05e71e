import { Injectable, type PipeTransform } from '@nestjs/common';
import { FromPath, type PathParameters } from '../projects/current-project.js';
import { ProjectsService } from '../projects/projects.service.js';
import type { SourceEntity } from './source.entity.js';
import { SourcesService } from './sources.service.js';

export const SOURCE_PATH = 'api/v1/projects/:project/sources/:source';

@Injectable()
class SourcePipe implements PipeTransform {
  constructor(
    private readonly projects: ProjectsService,
    private readonly sources: SourcesService,
  ) {}

  async transform({ project, source }: PathParameters): Promise<SourceEntity> {
    return this.sources.get(source, (await this.projects.get(project)).id);
  }
}

/** The source that `:project` and `:source` name, or a 404. The controller's module imports ProjectsModule and SourcesModule. */
export const CurrentSource = (): ParameterDecorator => FromPath(SourcePipe);
