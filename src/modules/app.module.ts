import { Module, type DynamicModule } from '@nestjs/common';
import { PlatformModule, type Foundation } from '../platform/platform.module.js';
import { AuthModule } from './auth/auth.module.js';
import { DashboardModule } from './dashboard/dashboard.module.js';
import { DefectsModule } from './defects/defects.module.js';
import { DemoModule } from './demo/demo.module.js';
import { EstimatesModule } from './estimates/estimates.module.js';
import { ImportsModule } from './imports/imports.module.js';
import { IngestModule } from './ingest/ingest.module.js';
import { InsightsModule } from './insights/insights.module.js';
import { NotificationsModule } from './notifications/notifications.module.js';
import { OperationsModule } from './operations/operations.module.js';
import { ProjectsModule } from './projects/projects.module.js';
import { ReadinessModule } from './readiness/readiness.module.js';
import { ReleasesModule } from './releases/releases.module.js';
import { ReportsModule } from './reports/reports.module.js';
import { SourcesModule } from './sources/sources.module.js';
import { SyncModule } from './sync/sync.module.js';
import { VersionsModule } from './versions/versions.module.js';

@Module({
  imports: [
    AuthModule,
    ProjectsModule,
    ReleasesModule,
    VersionsModule,
    SourcesModule,
    IngestModule,
    ImportsModule,
    SyncModule,
    DefectsModule,
    EstimatesModule,
    InsightsModule,
    ReadinessModule,
    NotificationsModule,
    ReportsModule,
    DemoModule,
    OperationsModule,
    DashboardModule,
  ],
})
export class AppModule {
  static on(foundation: Foundation): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.on(foundation)] };
  }
}
