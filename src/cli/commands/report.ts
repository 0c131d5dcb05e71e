import { type Command, Option } from 'commander';
import {
  intensityOf,
  type ReleaseEstimate,
  type ReleaseIntensity,
  type ReleaseReference,
  unusableRelease,
} from '../../core/reports/release.js';
import { ApiClient, ApiError, apiPath, type ServerOptions, withServerOptions } from '../support/api-client.js';
import { readInput } from '../support/read-input.js';
import { formatTable, print, printJson } from '../support/terminal.js';

interface ReportOptions extends ServerOptions {
  json?: boolean;
  html?: boolean;
}

export function addReportCommand(program: Command): void {
  const command = program
    .command('report')
    .description('compute a hardware, operator or human-machine reliability report')
    .argument('<file>', 'a YAML or JSON report document, or - for standard input')
    .option('--json', 'print the kind, results and warnings as JSON')
    .addOption(new Option('--html', 'print one self-contained page with charts').conflicts('json'));
  withServerOptions(command).action(report);
}

async function report(file: string, options: ReportOptions): Promise<void> {
  const { decodeDocument, parseDocument } = await import('../../formats/reports/read-document.js');
  const { releasesInReport, runReport } = await import('../../core/reports/index.js');
  const document = parseDocument(decodeDocument(await readInput(file)));
  const releases = await Promise.all(releasesInReport(document).map((release) => fetchIntensity(release, options)));
  const computed = runReport(document, { releases });

  if (options.json) {
    const { kind, results, warnings } = computed;
    printJson({ kind, results, warnings });
  } else if (options.html) {
    const { reportHtml } = await import('../../formats/reports/html.js');
    print(reportHtml(computed).trimEnd());
  } else {
    const { reportText } = await import('../../formats/reports/text.js');
    print(reportText(computed, formatTable));
  }
}

async function fetchIntensity(reference: ReleaseReference, options: ServerOptions): Promise<ReleaseIntensity> {
  if (options.url === undefined)
    throw unusableRelease(
      reference,
      'is on a Faultcast server. Pass --url and --token, or give the component a rate of your own',
    );
  const path = apiPath`/projects/${reference.project}/releases/${reference.release}/estimate`;
  const estimate = await new ApiClient(options).request<ReleaseEstimate>('GET', path).catch((error: unknown) => {
    throw error instanceof ApiError ? unusableRelease(reference, `cannot be read: ${error.message}`) : error;
  });
  return intensityOf(reference, estimate);
}
