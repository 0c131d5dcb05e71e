import { Module } from '@nestjs/common';
import { Backgrounds } from './backgrounds.js';
import { VersionReports } from './version-reports.js';

@Module({ providers: [Backgrounds, VersionReports], exports: [Backgrounds] })
export class ContextModule {}
