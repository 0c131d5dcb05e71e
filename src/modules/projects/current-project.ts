import { createParamDecorator, Injectable, type PipeTransform } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { ProjectEntity } from './project.entity.js';
import { ProjectsService } from './projects.service.js';

export type PathParameters = Record<string, string>;

/** Hands the path's parameters to a pipe that looks something up by them. */
export const FromPath = createParamDecorator(
  (_, context) => context.switchToHttp().getRequest<FastifyRequest>().params,
);

@Injectable()
class ProjectPipe implements PipeTransform {
  constructor(private readonly projects: ProjectsService) {}

  transform({ project }: PathParameters): Promise<ProjectEntity> {
    return this.projects.get(project);
  }
}

/** The project that `:project` names, or a 404. The controller's module imports ProjectsModule. */
export const CurrentProject = (): ParameterDecorator => FromPath(ProjectPipe);
