import type { Side } from '../engine/protocol.ts';
import type { PlaygroundContext } from '../state/playground-context.ts';
import { sqlKindOf } from './recognise.ts';

type Files = Partial<Record<Side, File>>;

/**
 * Imports the file that is SQL, on whichever side it was opened, and says whether there was one.
 * It gives both texts, unless the other side has a file of its own.
 */
export async function openSql(playground: PlaygroundContext, files: Files): Promise<boolean> {
  const others: Files = {};
  const sources = [];
  for (const [side, file] of Object.entries(files) as [Side, File][]) {
    const kind = await sqlKindOf(file);
    if (kind) sources.push({ file, kind });
    else others[side] = file;
  }
  const [source, second] = sources;
  if (!source) return false;
  if (second) throw new Error('Only one database or script can be imported at a time.');

  const { importSql } = await import('./import-sql.ts').catch(() => {
    throw new Error('The importer could not be loaded. Are you offline?');
  });
  const imported = await importSql(source.file, source.kind, playground.notice);
  if (!imported) return true;
  const { summary, ...made } = imported;
  await playground.openFiles({ ...made, ...others });
  playground.report(summary);
  return true;
}
