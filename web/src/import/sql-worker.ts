// Runs SQLite and the engine side by side for one import. The page then ends the worker.

import initSqlJs from 'sql.js';
import { compileFrom } from '../engine/compile.ts';
import { startEngine } from '../engine/runtime.ts';
import { messageOf } from '../ui/words.ts';
import { SqlConnection } from './sql-connection.ts';
import type { Imported, SqlReply, SqlRequest } from './sql-messages.ts';

const reply = (message: SqlReply) => postMessage(message);

async function loadSqlite(url: string) {
  const response = await fetch(url).catch(() => null);
  if (!response?.ok) throw new Error('SQLite could not be downloaded. Are you offline?');
  return initSqlJs({ wasmBinary: await response.arrayBuffer() });
}

async function run(request: SqlRequest): Promise<Imported> {
  const { file, isDatabase } = request;
  const [engine, sqlite, buffer] = await Promise.all([
    compileFrom(request.engine).then(startEngine),
    loadSqlite(request.sqlite),
    file.arrayBuffer(),
  ]);
  const session = engine.createSession();
  const content = new Uint8Array(buffer);
  const warnings: string[] = [];
  if (isDatabase && content[18] === 2) {
    warnings.push('If a -wal file lies beside it, the changes in that are missing here.');
  }
  const connection = new SqlConnection(sqlite, isDatabase ? content : undefined);

  if (!isDatabase) {
    const starting = (line: number, seconds: number) => reply({ type: 'statement', line, seconds });
    const problems = session.call(
      'formats.runScript',
      connection,
      starting,
      content,
      file.name,
      '',
    );
    for (const problem of problems) {
      if (problem.isError)
        throw new Error([`line ${problem.line}: ${problem.message}.`, ...problem.notes].join(' '));
      warnings.push(`It ${problem.message}.`);
    }
  }
  reply({ type: 'reading' });
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const take = (piece: Uint8Array) => pieces.push(piece as Uint8Array<ArrayBuffer>);
  const answer = session.call('formats.importDatabase', connection, take, file.name);
  if ('error' in answer) throw new Error(answer.error);
  return { ...answer, data: new Blob(pieces), warnings };
}

self.onmessage = ({ data }: MessageEvent<SqlRequest>) => {
  run(data).then(
    (imported) => reply({ type: 'done', imported }),
    (error) => reply({ type: 'error', message: messageOf(error) }),
  );
};
