import { Body, Controller } from '@nestjs/common';
import { isoOrNull, listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentCaller, type Caller } from '../auth/caller.js';
import { CurrentProject } from './current-project.js';
import type { ProjectEntity } from './project.entity.js';
import {
  newProjectSchema,
  projectEditSchema,
  projectSchema,
  type NewProject,
  type Project,
  type ProjectEdit,
} from './project.schemas.js';
import { ProjectsService } from './projects.service.js';

export function presentProject({ id, key, name, timeZone, vouchedUntil, createdAt }: ProjectEntity): Project {
  return { id, key, name, timeZone, vouchedUntil: isoOrNull(vouchedUntil), createdAt: createdAt.toISOString() };
}

@Controller('api/v1/projects')
export class ProjectsController {
  constructor(private readonly projects: ProjectsService) {}

  @Route('GET', '', { summary: 'List projects', needs: 'read', filtersByProject: true, returns: listOf(projectSchema) })
  async list(@CurrentCaller() caller: Caller): Promise<List<Project>> {
    return { items: (await this.projects.list(caller.project?.id)).map(presentProject) };
  }

  @Route('POST', '', {
    summary: 'Create a project, with the release "all"',
    needs: 'write',
    returns: projectSchema,
    status: 201,
  })
  async create(@Body({ schema: newProjectSchema }) project: NewProject): Promise<Project> {
    return presentProject(await this.projects.create(project));
  }

  @Route('GET', ':project', { summary: 'Read a project', needs: 'read', returns: projectSchema })
  read(@CurrentProject() project: ProjectEntity): Project {
    return presentProject(project);
  }

  @Route('PATCH', ':project', { summary: 'Edit a project', needs: 'write', returns: projectSchema })
  async edit(
    @CurrentProject() project: ProjectEntity,
    @Body({ schema: projectEditSchema }) edit: ProjectEdit,
  ): Promise<Project> {
    return presentProject(await this.projects.edit(project, edit));
  }

  @Route('DELETE', ':project', { summary: 'Delete a project and everything in it', needs: 'admin' })
  remove(@CurrentProject() project: ProjectEntity): Promise<void> {
    return this.projects.remove(project);
  }
}
