import type { ReportDiagnostic, ReportRule, ReportViolation } from '../api/public.d.ts';
import { saveReport } from '../export/ReportDownloads.tsx';
import { Button } from '../ui/Button.tsx';
import { Icon } from '../ui/Icon.tsx';
import { count, plural, STATUS_WORDS } from '../ui/words.ts';
import type { StoreResult } from './check-store.ts';

const SHOWN_VIOLATIONS = 3;
const SHOWN_RULES = 200;
const STATUSES = ['violated', 'unchecked', 'vacuous', 'holds'] as const;

function verdictOf({ consistent, rules, triples }: StoreResult['report']) {
  const all = plural(rules.length, 'rule');
  if (consistent === null) {
    const unchecked = rules.filter(({ status }) => status === 'unchecked').length;
    const detail = rules.length ? `${count(unchecked)} of ${all} not checked` : '';
    return { tone: 'warning', text: 'No verdict', detail } as const;
  }
  const detail = triples === null ? all : `${all} · ${plural(triples, 'triple')}`;
  if (consistent) return { tone: 'holds', text: 'Consistent', detail } as const;
  const violations = rules.reduce((sum, rule) => sum + rule.violations, 0);
  return { tone: 'violated', text: plural(violations, 'violation'), detail } as const;
}

export function StoreReport({ result: { report, files } }: { result: StoreResult }) {
  const { tone, text, detail } = verdictOf(report);
  return (
    <section class="store-report" aria-label="Result from the store">
      <div class="verdict" data-tone={tone}>
        <span class="verdict-icon">
          <Icon name={tone} />
        </span>
        <strong>{text}</strong>
        <span class="verdict-detail">{detail}</span>
      </div>
      {report.diagnostics.map((diagnostic, position) => (
        <Problem key={position} {...diagnostic} />
      ))}
      {STATUSES.map((status) => {
        const rules = report.rules.filter((rule) => rule.status === status);
        if (rules.length === 0) return null;
        return (
          <details key={status} open={status === 'violated'}>
            <summary>
              {STATUS_WORDS[status]}: {plural(rules.length, 'rule')}
            </summary>
            <ul>
              {rules.slice(0, SHOWN_RULES).map((rule) => (
                <Rule key={rule.id} rule={rule} violations={report.violations} />
              ))}
            </ul>
            {rules.length > SHOWN_RULES && <p class="hint">The reports below have them all.</p>}
          </details>
        );
      })}
      <div class="export-buttons">
        {files.map(({ format, text }) => (
          <Button
            key={format.name}
            icon="download"
            look="outlined"
            onClick={() => saveReport(format, text)}
          >
            {format.title}
          </Button>
        ))}
      </div>
    </section>
  );
}

function Problem({ severity, line, message, notes = [] }: ReportDiagnostic) {
  return (
    <div class="store-problem">
      <p>
        <strong>
          {severity === 'error' ? 'Error' : 'Warning'}
          {line ? ` at line ${line} of the description` : ''}:
        </strong>{' '}
        {message}
      </p>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </div>
  );
}

function Rule({ rule, violations }: { rule: ReportRule; violations: ReportViolation[] }) {
  const shown = violations.filter((v) => v.rule === rule.id).slice(0, SHOWN_VIOLATIONS);
  const rest = rule.violations - shown.length;
  return (
    <li class="store-rule">
      <span class="status-mark" data-status={rule.status}>
        <Icon name={rule.status} />
      </span>
      <div>
        <p>
          {rule.english}{' '}
          <span class="hint">
            {rule.id}, line {rule.sources[0]?.line}
            {rule.violations > 0 && ` · ${plural(rule.violations, 'violation')}`}
          </span>
        </p>
        {shown.map(({ message }, position) => (
          <p class="store-witness" key={position}>
            {message}
          </p>
        ))}
        {rest > 0 && <p class="hint">… and {count(rest)} more</p>}
      </div>
    </li>
  );
}
