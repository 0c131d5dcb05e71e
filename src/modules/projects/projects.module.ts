import { Module } from '@nestjs/common';
import { ProjectChanges } from './project-changes.js';
import { ProjectsController } from './projects.controller.js';
import { ProjectsService } from './projects.service.js';

@Module({
  controllers: [ProjectsController],
  providers: [ProjectsService, ProjectChanges],
  exports: [ProjectsService, ProjectChanges],
})
export class ProjectsModule {}
