import { Body, Controller, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { TakesFile, UPLOAD, uploadOf } from '../imports/upload.js';
import { CurrentProject } from '../projects/current-project.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { versionEditSchema, versionFileQuerySchema, versionImportSchema, versionSchema } from './version.schemas.js';
import type { Version, VersionEdit, VersionFileQuery, VersionImport } from './version.schemas.js';
import { VersionsService } from './versions.service.js';

@Controller('api/v1/projects/:project/versions')
export class VersionsController {
  constructor(private readonly versions: VersionsService) {}

  @Route('GET', '', {
    summary: 'List every version that a defect names or that has a date',
    needs: 'read',
    returns: listOf(versionSchema),
  })
  async list(@CurrentProject() project: ProjectEntity): Promise<List<Version>> {
    return { items: await this.versions.list(project.id) };
  }

  @Route('PATCH', '', {
    summary: 'Set or clear the date of one version and of its releases',
    needs: 'write',
    returns: listOf(versionSchema),
  })
  async edit(
    @CurrentProject() project: ProjectEntity,
    @Body({ schema: versionEditSchema }) edit: VersionEdit,
  ): Promise<List<Version>> {
    await this.versions.edit(project, edit);
    return this.list(project);
  }

  @Route('POST', 'imports', {
    summary: 'Import a file of versions and release dates, or preview that',
    ...UPLOAD,
    returns: versionImportSchema,
  })
  @TakesFile()
  async import(
    @CurrentProject() project: ProjectEntity,
    @Query({ schema: versionFileQuerySchema }) query: VersionFileQuery,
    @Req() request: FastifyRequest,
  ): Promise<VersionImport> {
    return this.versions.import(project, (await uploadOf(request)).bytes, query);
  }
}
