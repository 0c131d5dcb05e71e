import { Module } from '@nestjs/common';
import { ProjectsModule } from '../projects/projects.module.js';
import { FilesController } from './files.controller.js';
import { ImportsController } from './imports.controller.js';
import { ImportsService } from './imports.service.js';

@Module({
  imports: [ProjectsModule],
  controllers: [ImportsController, FilesController],
  providers: [ImportsService],
  exports: [ImportsService],
})
export class ImportsModule {}
