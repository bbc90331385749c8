import type { Fragment, Outside } from '../engine/protocol.ts';
import { count, plural } from '../ui/words.ts';
import type { Show } from './RulePlace.tsx';
import { RulePlace } from './RulePlace.tsx';

function RulesOutside({ title, groups, show }: { title: string; groups: Outside[]; show: Show }) {
  const total = groups.reduce((sum, group) => sum + group.count, 0);
  if (total === 0) return null;
  return (
    <details>
      <summary>
        {plural(total, 'rule')} {title}
      </summary>
      {groups.map(({ reason, count: all, rules }) => (
        <div key={reason}>
          <p>{reason}</p>
          <ul>
            {rules.map((rule) => (
              <RulePlace key={rule.id} rule={rule} show={show} />
            ))}
          </ul>
          {all > rules.length && <p class="hint">And {count(all - rules.length)} more.</p>}
        </div>
      ))}
    </details>
  );
}

export function FragmentView({ fragment, show }: { fragment: Fragment; show: Show }) {
  const { title, meaning, axioms, axiomCount } = fragment;
  return (
    <section aria-labelledby="analysis-fragment">
      <h3 id="analysis-fragment">Fragment: {title}</h3>
      <p class="hint">{meaning}</p>
      <RulesOutside title="of kinds that can clash" groups={fragment.outsideLemma} show={show} />
      <RulesOutside title="outside ALCHIQ" groups={fragment.outsideAlchiq} show={show} />
      {axiomCount > 0 && (
        <details>
          <summary>{plural(axiomCount, 'axiom')} in description logic</summary>
          <ul class="analysis-axioms">
            {axioms.map(({ text, rule }) => (
              <li key={`${rule?.id} ${text}`}>
                {rule ? (
                  <button type="button" class="analysis-place" onClick={() => show([rule])}>
                    <span class="analysis-line">Line {rule.line}</span>
                    <span class="analysis-axiom">{text}</span>
                  </button>
                ) : (
                  <div class="analysis-place">
                    <span class="analysis-line">RDF</span>
                    <span class="analysis-axiom">{text}</span>
                  </div>
                )}
              </li>
            ))}
          </ul>
          <p class="hint">
            {axiomCount > axioms.length && 'This is only the start. '}
            The Export tab has all of them as OWL.
          </p>
        </details>
      )}
    </section>
  );
}
