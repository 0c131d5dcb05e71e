import { Controller, Param, Query, Req } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { MEGABYTE } from '../../platform/http/body-reader.js';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentCaller, type Caller } from '../auth/caller.js';
import { CurrentProject } from '../projects/current-project.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { columnsSchema, importQuerySchema, importResultSchema, pastImportSchema } from './import.schemas.js';
import type { Columns, ImportQuery, ImportResult, PastImport } from './import.schemas.js';
import { ImportsService } from './imports.service.js';
import { uploadOf } from './upload.js';

const UPLOAD = { needs: 'write', maxBytes: 200 * MEGABYTE } as const;
const FILE_BODY = {
  description: "A file's bytes, with any content type, or a multipart form with one file.",
  schema: { type: 'string' },
};

@Controller('api/v1/projects/:project/imports')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Route('GET', '', { summary: 'List imports, newest first', needs: 'read', returns: listOf(pastImportSchema) })
  async list(@CurrentProject() project: ProjectEntity): Promise<List<PastImport>> {
    return { items: await this.imports.list(project.id) };
  }

  @Route('POST', '', { summary: 'Import a file, or preview that', ...UPLOAD, returns: importResultSchema })
  @ApiConsumes('application/octet-stream')
  @ApiBody(FILE_BODY)
  async import(
    @CurrentProject() project: ProjectEntity,
    @Query({ schema: importQuerySchema }) query: ImportQuery,
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
  ): Promise<ImportResult> {
    const { bytes, fileName } = await uploadOf(request);
    return this.imports.import(project, bytes, { fileName, ...query }, caller.name);
  }

  @Route('POST', 'columns', {
    summary: "List a file's columns, to choose a mapping from",
    ...UPLOAD,
    returns: columnsSchema,
  })
  @ApiConsumes('application/octet-stream')
  @ApiBody(FILE_BODY)
  async columns(
    @Query({ schema: importQuerySchema }) query: ImportQuery,
    @Req() request: FastifyRequest,
  ): Promise<Columns> {
    return { columns: await this.imports.columns((await uploadOf(request)).bytes, query) };
  }

  @Route('DELETE', ':import', { summary: 'Undo an import', needs: 'write' })
  undo(@CurrentProject() project: ProjectEntity, @Param('import') id: string): Promise<void> {
    return this.imports.undo(project.id, id);
  }
}
