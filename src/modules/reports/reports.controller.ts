import { applyDecorators, Controller, HttpStatus, Param, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { REPORT_LIMITS } from '../../core/reports/limits.js';
import type { Report } from '../../core/reports/report.js';
import { REPORT_PAGE_POLICY } from '../../formats/reports/html.js';
import { type List, listOf } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { type Caller, CurrentCaller } from '../auth/caller.js';
import {
  previewSchema,
  reportKindSchema,
  reportListQuerySchema,
  reportListSchema,
  storedReportSchema,
  waitQuerySchema,
} from './report.schemas.js';
import type { ReportKindInfo, ReportList, ReportListQuery, StoredReport, WaitQuery } from './report.schemas.js';
import { ReportsService } from './reports.service.js';

const READ = { needs: 'read', filtersByProject: true } as const;
const WRITE = { needs: 'write', filtersByProject: true } as const;
const maxBytes = REPORT_LIMITS.bytes;

const TakesDocument = (): MethodDecorator =>
  applyDecorators(
    ApiConsumes('application/json', 'application/yaml'),
    ApiBody({
      description: 'A report document. /api/v1/reports/kinds has the schema of each kind.',
      schema: { type: 'object' },
    }),
  );

const MayBePending = (): MethodDecorator =>
  ApiResponse({
    status: HttpStatus.ACCEPTED,
    description: 'Still being computed.',
    standardSchema: storedReportSchema,
  });

@Controller('api/v1/reports')
export class ReportsController {
  constructor(private readonly reports: ReportsService) {}

  @Route('GET', 'kinds', {
    summary: 'List the kinds of report, with schemas and examples',
    ...READ,
    returns: listOf(reportKindSchema),
  })
  async kinds(): Promise<List<ReportKindInfo>> {
    return { items: await this.reports.kinds() };
  }

  @Route('POST', 'preview', {
    summary: 'Compute a report without storing it',
    ...READ,
    maxBytes,
    returns: previewSchema,
  })
  @TakesDocument()
  preview(@CurrentCaller() caller: Caller, @Req() request: FastifyRequest): Promise<Report> {
    return this.reports.preview(caller, request.body as Buffer);
  }

  @Route('GET', '', { summary: 'List reports, newest first', ...READ, returns: reportListSchema })
  list(
    @CurrentCaller() caller: Caller,
    @Query({ schema: reportListQuerySchema }) query: ReportListQuery,
  ): Promise<ReportList> {
    return this.reports.list(caller, query);
  }

  @Route('POST', '', {
    summary: 'Compute and store a report',
    ...WRITE,
    maxBytes,
    returns: storedReportSchema,
    status: 201,
  })
  @TakesDocument()
  @MayBePending()
  async create(
    @CurrentCaller() caller: Caller,
    @Query({ schema: waitQuerySchema }) { wait }: WaitQuery,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StoredReport> {
    return answer(reply, await this.reports.create(caller, request.body as Buffer, wait));
  }

  @Route('GET', ':report', { summary: 'Read a report', ...READ, returns: storedReportSchema })
  get(@CurrentCaller() caller: Caller, @Param('report') id: string): Promise<StoredReport> {
    return this.reports.get(caller, id);
  }

  @Route('GET', ':report/html', { summary: 'Read a report as one printable page', ...READ, returns: 'text/html' })
  async page(
    @CurrentCaller() caller: Caller,
    @Param('report') id: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const page = await this.reports.page(caller, id);
    void reply
      .type('text/html; charset=utf-8')
      .header('content-security-policy', `${REPORT_PAGE_POLICY}; frame-ancestors 'none'`);
    return page;
  }

  @Route('PUT', ':report', { summary: "Replace a report's document", ...WRITE, maxBytes, returns: storedReportSchema })
  @TakesDocument()
  @MayBePending()
  async replace(
    @CurrentCaller() caller: Caller,
    @Param('report') id: string,
    @Query({ schema: waitQuerySchema }) { wait }: WaitQuery,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StoredReport> {
    return answer(reply, await this.reports.recompute(caller, id, request.body as Buffer, wait));
  }

  @Route('POST', ':report/run', {
    summary: 'Run a report again, with the latest estimates',
    ...WRITE,
    returns: storedReportSchema,
  })
  @MayBePending()
  async run(
    @CurrentCaller() caller: Caller,
    @Param('report') id: string,
    @Query({ schema: waitQuerySchema }) { wait }: WaitQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StoredReport> {
    return answer(reply, await this.reports.recompute(caller, id, undefined, wait));
  }

  @Route('DELETE', ':report', { summary: 'Delete a report', ...WRITE })
  remove(@CurrentCaller() caller: Caller, @Param('report') id: string): Promise<void> {
    return this.reports.remove(caller, id);
  }
}

function answer(reply: FastifyReply, report: StoredReport): StoredReport {
  if (report.status === 'pending') void reply.status(HttpStatus.ACCEPTED);
  return report;
}
