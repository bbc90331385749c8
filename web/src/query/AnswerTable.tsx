import { useSignal } from '@preact/signals';
import { Fragment } from 'preact';
import type { Answer, Evidence, Row } from '../engine/protocol.ts';
import type { PanelProps } from '../panels/props.ts';
import { Quotes } from '../panels/Quotes.tsx';
import { turtle } from '../syntax/languages.ts';
import { Button } from '../ui/Button.tsx';
import { Code } from '../ui/Code.tsx';
import { count } from '../ui/words.ts';

const QUOTED_TRIPLES = 8;

interface Props extends PanelProps {
  answer: Answer;
  /** How many rows are shown at first, and how many more each time. */
  page: number;
}

function Matched({ evidence, columns }: { evidence: Evidence[]; columns: number }) {
  const more = evidence.length - QUOTED_TRIPLES;
  return (
    <tr class="matched">
      <td colSpan={columns}>
        <Quotes excerpts={evidence.slice(0, QUOTED_TRIPLES).map(({ excerpt }) => excerpt)} />
        {more > 0 && <p class="hint">and {count(more)} more</p>}
        {evidence.length === 0 && <p class="hint">This row matched no triple.</p>}
      </td>
    </tr>
  );
}

/** The rows of an answer. Picking one highlights the triples that it matched, and quotes them. */
export function AnswerTable({ workspace, result, answer, page }: Props) {
  const { form, columns, rows } = answer;
  const shown = useSignal(page);
  const picked = useSignal<{ row: Row; evidence: Evidence[] } | null>(null);

  async function pick(row: Row) {
    if (picked.value?.row === row) {
      picked.value = null;
      return workspace.selection.clear();
    }
    // If the engine fails here, nothing is highlighted; the next check reports a lasting failure.
    const evidence = await result.ask('tools.triplesOfRow', row.triples).catch(() => undefined);
    if (!evidence) return;
    picked.value = { row, evidence };
    workspace.pick(result, { nodes: row.nodes, triples: evidence });
  }

  const visible = rows.slice(0, shown.value);
  return (
    <>
      <div class="answer-table">
        <table aria-label="Rows of the answer">
          <thead>
            <tr>
              <th scope="col">
                <span class="visually-hidden">Row</span>
              </th>
              {columns.map((name) => (
                <th scope="col" key={name}>
                  {form === 'SELECT' ? `?${name}` : name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {visible.map((row, index) => (
              <Fragment key={index}>
                <tr aria-current={picked.value?.row === row} onClick={() => pick(row)}>
                  <th scope="row">
                    <button
                      type="button"
                      aria-label={`Show the triples of row ${index + 1}`}
                      aria-expanded={picked.value?.row === row}
                    >
                      {index + 1}
                    </button>
                  </th>
                  {row.cells.map((cell, column) => (
                    <td key={column}>
                      {form === 'CHECK' ? cell : <Code text={cell} language={turtle} />}
                    </td>
                  ))}
                </tr>
                {picked.value?.row === row && (
                  <Matched evidence={picked.value.evidence} columns={columns.length + 1} />
                )}
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      {visible.length < answer.count && (
        <p class="answer-rest">
          The first {count(visible.length)} of {count(answer.count)}.
          {visible.length < rows.length && (
            <Button
              onClick={() => {
                shown.value += page;
              }}
            >
              Show more
            </Button>
          )}
        </p>
      )}
    </>
  );
}
