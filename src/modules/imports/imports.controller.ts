import { Controller, Param, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { ClientGone } from '../../platform/http/client-gone.js';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentCaller, type Caller } from '../auth/caller.js';
import { CurrentProject } from '../projects/current-project.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { importQuerySchema, importResultSchema, pastImportSchema } from './import.schemas.js';
import type { ImportQuery, ImportResult, PastImport } from './import.schemas.js';
import { ImportsService } from './imports.service.js';
import { TakesFile, UPLOAD, uploadOf } from './upload.js';

@Controller('api/v1/projects/:project/imports')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Route('GET', '', { summary: 'List imports, newest first', needs: 'read', returns: listOf(pastImportSchema) })
  async list(@CurrentProject() project: ProjectEntity): Promise<List<PastImport>> {
    return { items: await this.imports.list(project.id) };
  }

  @Route('POST', '', { summary: 'Import a file, or preview that', ...UPLOAD, returns: importResultSchema })
  @TakesFile()
  async import(
    @CurrentProject() project: ProjectEntity,
    @Query({ schema: importQuerySchema }) query: ImportQuery,
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @ClientGone() gone: AbortSignal,
  ): Promise<ImportResult> {
    const { bytes, fileName } = await uploadOf(request);
    return this.imports.import(project, bytes, { fileName, ...query }, caller.name, query.dryRun ? gone : undefined);
  }

  @Route('DELETE', ':import', { summary: 'Undo an import', needs: 'write' })
  undo(@CurrentProject() project: ProjectEntity, @Param('import') id: string): Promise<void> {
    return this.imports.undo(project.id, id);
  }
}
