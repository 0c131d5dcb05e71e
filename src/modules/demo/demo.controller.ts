import { Controller } from '@nestjs/common';
import { z } from 'zod';
import { Route } from '../../platform/http/route.js';
import { presentProject } from '../projects/projects.controller.js';
import { projectSchema } from '../projects/project.schemas.js';
import { DemoService } from './demo.service.js';

const demoSchema = z.object({ project: projectSchema });

@Controller('api/v1/demo')
export class DemoController {
  constructor(private readonly demo: DemoService) {}

  @Route('POST', '', {
    summary: 'Load a project with simulated releases and reports',
    needs: 'admin',
    returns: demoSchema,
    status: 201,
  })
  async load(): Promise<z.infer<typeof demoSchema>> {
    return { project: presentProject(await this.demo.load()) };
  }
}
