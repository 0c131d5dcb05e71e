import { Controller, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { ClientGone } from '../../platform/http/client-gone.js';
import { Route } from '../../platform/http/route.js';
import { columnsSchema, filePreviewSchema, fileQuerySchema } from './import.schemas.js';
import type { Columns, FilePreview, FileQuery } from './import.schemas.js';
import { ImportsService } from './imports.service.js';
import { TakesFile, UPLOAD, uploadOf } from './upload.js';

/** Reads a file that has no project yet. Nothing is stored. */
@Controller('api/v1/files')
export class FilesController {
  constructor(private readonly imports: ImportsService) {}

  @Route('POST', 'preview', {
    summary: 'Read a file as a new project would',
    ...UPLOAD,
    filtersByProject: true,
    returns: filePreviewSchema,
  })
  @TakesFile()
  async preview(
    @Query({ schema: fileQuerySchema }) query: FileQuery,
    @Req() request: FastifyRequest,
    @ClientGone() gone: AbortSignal,
  ): Promise<FilePreview> {
    return this.imports.preview((await uploadOf(request)).bytes, query, gone);
  }

  @Route('POST', 'columns', {
    summary: "List a file's columns, to choose a mapping from",
    ...UPLOAD,
    filtersByProject: true,
    returns: columnsSchema,
  })
  @TakesFile()
  async columns(
    @Query({ schema: fileQuerySchema }) query: FileQuery,
    @Req() request: FastifyRequest,
    @ClientGone() gone: AbortSignal,
  ): Promise<Columns> {
    return { columns: await this.imports.columns((await uploadOf(request)).bytes, query, gone) };
  }
}
