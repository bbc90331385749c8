import { useSignal } from '@preact/signals';
import type { FileFormat } from '../engine/protocol.ts';
import type { PanelProps } from '../panels/props.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { messageOf } from '../ui/words.ts';

/** Without it, Excel does not read a CSV file as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

export function saveReport({ name, file, mediaType }: FileFormat, text: string) {
  download(file, mediaType, name === 'csv' ? BYTE_ORDER_MARK + text : text);
}

export function ReportDownloads({ formats, workspace }: PanelProps & { formats: FileFormat[] }) {
  const failure = useSignal('');

  async function save(format: FileFormat) {
    failure.value = '';
    try {
      const text = await (await workspace.settled())?.ask('tools.exportReport', format.name);
      if (!text) throw new Error('There is no report, because the check did not finish.');
      saveReport(format, text);
    } catch (error) {
      failure.value = messageOf(error);
    }
  }

  return (
    <section aria-labelledby="export-report">
      <h3 id="export-report">The report</h3>
      <div class="export-buttons">
        {formats.map((format) => (
          <Button key={format.name} icon="download" look="outlined" onClick={() => save(format)}>
            {format.title}
          </Button>
        ))}
      </div>
      {failure.value && <p role="alert">{failure.value}</p>}
    </section>
  );
}
