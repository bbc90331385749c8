import { type Signal, useSignal } from '@preact/signals';
import type { PanelProps } from '../panels/props.ts';
import type { QueryOptions, Workspace } from '../state/workspace.ts';
import { sparql } from '../syntax/languages.ts';
import { Button, CopyButton } from '../ui/Button.tsx';
import { Code } from '../ui/Code.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import type { RunRequest } from './RuleRun.tsx';

interface Props extends PanelProps {
  rule: number;
  options: Signal<QueryOptions>;
}

interface SwitchProps {
  label: string;
  options: Signal<QueryOptions>;
  choices: Record<string, Partial<QueryOptions>>;
}

function Switch({ label, options, choices }: SwitchProps) {
  const isSet = (choice: Partial<QueryOptions>) =>
    Object.entries(choice).every(
      ([key, value]) => options.value[key as keyof QueryOptions] === value,
    );
  return (
    <fieldset class="switch" aria-label={label}>
      {Object.entries(choices).map(([title, choice]) => (
        <button
          type="button"
          key={title}
          aria-pressed={isSet(choice)}
          onClick={() => {
            options.value = { ...options.value, ...choice };
          }}
        >
          {title}
        </button>
      ))}
    </fieldset>
  );
}

/** Keeps the code that runs queries out of the first download. */
function LazyRun(props: { workspace: Workspace; request: RunRequest }) {
  const { value: RuleRun, error } = useAnswer(
    async () => (await import('./RuleRun.tsx')).RuleRun,
    [],
  );
  if (error)
    return (
      <p class="hint">The query could not be run. Check your connection, then reload the page.</p>
    );
  return RuleRun ? <RuleRun {...props} /> : null;
}

/** The SPARQL that finds one rule's violations. */
export function QueryView({ workspace, result, rule, options }: Props) {
  const { version, ask, combine } = options.value;
  const { value, error } = useAnswer(
    () => result.ask('query', rule, version, ask, combine),
    [result, rule, options.value],
  );
  const query = value?.query;
  const request = useSignal<RunRequest | null>(null);
  const run = (text: string) => {
    const labels = value?.rules.map((index) => result.analysis.rules[index]?.label) ?? [];
    request.value = { text, label: `${version} ${labels.join(', ')}` };
  };
  return (
    <div class="query">
      <div class="query-bar">
        <span class="caption">SPARQL</span>
        <Switch
          label="SPARQL version"
          options={options}
          choices={{ '1.0': { version: '1.0' }, '1.1': { version: '1.1' } }}
        />
        <Switch
          label="Query form"
          options={options}
          choices={{ SELECT: { ask: false }, ASK: { ask: true } }}
        />
        <label title="One query for the minimum and the maximum of a property">
          <input
            type="checkbox"
            checked={options.value.combine}
            onChange={({ currentTarget }) => {
              options.value = { ...options.value, combine: currentTarget.checked };
            }}
          />
          Combine
        </label>
        {query && (
          <span class="query-buttons">
            <CopyButton label="Copy the query" text={() => query}>
              Copy
            </CopyButton>
            <Button icon="run" label="Run the query" onClick={() => run(query)}>
              Run
            </Button>
          </span>
        )}
      </div>
      {/* Above the query, which can be longer than the screen. */}
      {query && request.value?.text === query && (
        <LazyRun workspace={workspace} request={request.value} />
      )}
      {query ? (
        <pre>
          <Code text={query.trimEnd()} language={sparql} />
        </pre>
      ) : (
        <p class="hint">{error ?? value?.omitted}</p>
      )}
    </div>
  );
}
