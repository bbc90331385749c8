import { useState } from 'preact/hooks';
import type { PlaygroundContext } from '../state/playground-context.ts';
import { Button } from '../ui/Button.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { plural } from '../ui/words.ts';

const RDFS_CONSTRAINT = /\/rdf-schema#(domain|range|subClassOf|subPropertyOf)$/;
const RDFC_CONSTRAINT = /(^|[#/:])(Key|FKey)$/;
/** For most data, this saves a call to the engine after each edit. */
const HINT = /domain|range|sub(Class|Property)Of|Key|rdfc/;

async function statesConstraints({ workspace }: PlaygroundContext) {
  const result = workspace.checker.current.peek();
  if (typeof result?.inputs.data === 'string' && !HINT.test(result.inputs.data)) return false;
  const vocabulary = await result?.ask('vocabulary');
  const rdfc = vocabulary?.prefixes.data.find(({ name }) => name === 'rdfc')?.iri;
  return vocabulary?.properties.some(
    ({ iri }) =>
      RDFS_CONSTRAINT.test(iri) || RDFC_CONSTRAINT.test(iri) || (rdfc && iri.startsWith(rdfc)),
  );
}

/** The description opens as a new draft, as a file would, so the user's own stays where it was. */
async function extract(playground: PlaygroundContext) {
  const answer = await (await playground.workspace.settled())?.ask('tools.extract');
  if (!answer) throw new Error('No description was made, because the check did not finish.');
  if ('refusal' in answer) throw new Error(answer.refusal);
  await playground.openFiles({ description: new File([answer.text], 'constraints.rdd') });
  if (answer.notes > 0) {
    playground.report(`The description has ${plural(answer.notes, 'note')} on what was left out.`);
  }
}

/** It is there only while the data has rdfc: or RDFS constraints. */
export function ExtractButton({ playground }: { playground: PlaygroundContext }) {
  const [isBusy, setBusy] = useState(false);
  const checkedData = playground.workspace.checker.current.value?.inputs.data;
  const { value: isOffered } = useAnswer(() => statesConstraints(playground), [checkedData]);
  if (!isOffered) return null;

  async function onClick() {
    setBusy(true);
    await extract(playground).catch((error) => playground.fail(error));
    setBusy(false);
  }
  return (
    <Button
      icon="key"
      label="Extract the constraints that the data states"
      aria-busy={isBusy}
      onClick={onClick}
    >
      <span class="wide-only">{isBusy ? 'Extracting…' : 'Extract'}</span>
    </Button>
  );
}
