import type { Workspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import type { Conversion } from './conversion.ts';

interface Props {
  workspace: Workspace;
  conversion: Conversion;
}

/** Shown above data that is not Turtle, or that lacks a remote context. */
export function ConversionBar({ workspace, conversion }: Props) {
  const analysis = workspace.checker.latest.value?.analysis;
  const isBusy = conversion.isBusy.value;
  const address = analysis?.problems.find((problem) => problem.address)?.address;
  const isForeign = analysis?.syntax && analysis.syntax !== 'Turtle' && !workspace.dataFile.value;
  if (!address && !isForeign) return null;

  const offer = address
    ? {
        text: `This data needs a context from ${(URL.canParse(address) && new URL(address).host) || address}.`,
        title: isBusy ? 'Fetching…' : 'Fetch the context',
        run: () => conversion.allow(address),
      }
    : {
        text: `This is ${analysis?.syntax}. Quick fixes and completion need Turtle.`,
        title: isBusy ? 'Converting…' : 'Convert to Turtle',
        run: () => conversion.convertEditor(),
      };
  return (
    <div class="conversion-bar">
      <p>{offer.text}</p>
      <Button look="outlined" aria-busy={isBusy} onClick={() => isBusy || offer.run()}>
        {offer.title}
      </Button>
    </div>
  );
}
