import { Module } from '@nestjs/common';
import { ProjectsModule } from '../projects/projects.module.js';
import { ReleasesModule } from '../releases/releases.module.js';
import { Classification } from './classification.js';
import { DefectList } from './defect-list.js';
import { DefectsController } from './defects.controller.js';

@Module({
  imports: [ProjectsModule, ReleasesModule],
  controllers: [DefectsController],
  providers: [DefectList, Classification],
})
export class DefectsModule {}
