import { Body, Controller, Param, Query, StreamableFile } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { defectRulesSchema, type DefectRules } from '../../core/defects/rules.js';
import { Route } from '../../platform/http/route.js';
import { IssueFilter } from '../issues/issue-filter.js';
import { CurrentProject } from '../projects/current-project.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { Classification } from './classification.js';
import { defectCsv } from './defect-csv.js';
import { DefectList } from './defect-list.js';
import {
  defectEditSchema,
  defectFilterSchema,
  defectPageSchema,
  defectQuerySchema,
  defectSchema,
  facetsSchema,
} from './defect.schemas.js';
import type { DefectEdit, DefectFilter, DefectPage, DefectQuery, Facets, ListedDefect } from './defect.schemas.js';
import { facetsOf } from './facets.js';

@Controller('api/v1/projects/:project')
export class DefectsController {
  constructor(
    private readonly defects: DefectList,
    private readonly classification: Classification,
    private readonly database: DataSource,
  ) {}

  @Route('GET', 'defects', { summary: 'List defects, newest first', needs: 'read', returns: defectPageSchema })
  list(
    @CurrentProject() project: ProjectEntity,
    @Query({ schema: defectQuerySchema }) query: DefectQuery,
  ): Promise<DefectPage> {
    return this.defects.page(project, query);
  }

  @Route('GET', 'defects.csv', { summary: 'Export defects', needs: 'read', returns: 'text/csv' })
  async export(
    @CurrentProject() project: ProjectEntity,
    @Query({ schema: defectFilterSchema }) filter: DefectFilter,
  ): Promise<StreamableFile> {
    const csv = defectCsv(await this.defects.all(project, filter));
    return new StreamableFile(csv, {
      type: 'text/csv; charset=utf-8',
      disposition: 'attachment; filename="defects.csv"',
    });
  }

  @Route('PATCH', 'defects/:defect', {
    summary: 'Count an issue, or leave it out, by hand',
    needs: 'write',
    returns: defectSchema,
  })
  overrule(
    @CurrentProject() project: ProjectEntity,
    @Param('defect') id: string,
    @Body({ schema: defectEditSchema }) edit: DefectEdit,
  ): Promise<ListedDefect> {
    return this.classification.overrule(project.id, id, edit);
  }

  @Route('GET', 'facets', {
    summary: 'List the versions, components and labels that a release can select',
    needs: 'read',
    returns: facetsSchema,
  })
  facets(@CurrentProject() project: ProjectEntity): Promise<Facets> {
    return facetsOf(this.database.manager, new IssueFilter(project.id).onlyDefects());
  }

  @Route('GET', 'rules', { summary: 'Read the defect rules', needs: 'read', returns: defectRulesSchema })
  readRules(@CurrentProject() project: ProjectEntity): DefectRules {
    return project.defectRules;
  }

  @Route('PUT', 'rules', {
    summary: 'Set the defect rules, and apply them to what is stored',
    needs: 'write',
    returns: defectRulesSchema,
  })
  async setRules(
    @CurrentProject() project: ProjectEntity,
    @Body({ schema: defectRulesSchema }) rules: DefectRules,
  ): Promise<DefectRules> {
    await this.classification.setRules(project.id, rules);
    return rules;
  }
}
