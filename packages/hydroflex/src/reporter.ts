import { messageOf } from '@hydroflex/common/errors';
import type { RunObserver } from './folder-run.ts';

const REPORT_FILE = 'report.html';

interface ReportListener {
  onWritten?(path: string): void;
  onFailure?(warning: string): void;
}

/** Writes report.html when a run ends, however it ends. A failure to write it does not fail the run. */
export const reporter = ({ onWritten, onFailure }: ReportListener = {}): RunObserver => ({
  async finish({ folder }, summary): Promise<void> {
    try {
      const { reportHtml } = await import('@hydroflex/report/report');
      folder.write(REPORT_FILE, reportHtml(folder.path, summary));
      onWritten?.(folder.pathOf(REPORT_FILE));
    } catch (error) {
      onFailure?.(`there is no new ${REPORT_FILE}: ${messageOf(error)}`);
    }
  },
});
