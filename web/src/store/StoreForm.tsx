import { useSignal } from '@preact/signals';
import type { InputHTMLAttributes } from 'preact';
import type { StoreSettings } from '../engine/protocol.ts';
import { Button } from '../ui/Button.tsx';

/** Kept until the page is left. Credentials are not: they go when the dialog closes. */
let remembered = { address: '', graph: '', version: '1.1' };

function Field({ title, ...rest }: InputHTMLAttributes<HTMLInputElement> & { title: string }) {
  return (
    <label>
      {title}
      <input autocomplete="off" autocapitalize="off" spellcheck={false} {...rest} />
    </label>
  );
}

export function StoreForm({ onCheck }: { onCheck(settings: StoreSettings): void }) {
  const signIn = useSignal('none');
  const first = useSignal(remembered).peek();

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const read = (name: keyof StoreSettings) => String(form.get(name) ?? '');
    const place = { address: read('address'), graph: read('graph'), version: read('version') };
    // An address may have a password in it, or a key among its parameters.
    remembered = { ...place, address: /[@?]/.test(place.address) ? '' : place.address };
    onCheck({ ...place, user: read('user'), password: read('password'), token: read('token') });
  }

  return (
    <form onSubmit={submit}>
      <Field
        title="Endpoint"
        name="address"
        inputMode="url"
        required
        placeholder="http://localhost:8890/sparql"
        defaultValue={first.address}
      />
      <Field
        title="Graph"
        name="graph"
        placeholder="The default graph"
        defaultValue={first.graph}
      />
      <label>
        SPARQL
        <select name="version" defaultValue={first.version}>
          <option>1.1</option>
          <option>1.0</option>
        </select>
      </label>
      <label>
        Credentials
        <select
          onChange={({ currentTarget }) => {
            signIn.value = currentTarget.value;
          }}
        >
          <option value="none">None</option>
          <option value="basic">User and password</option>
          <option value="bearer">Bearer token</option>
        </select>
      </label>
      {signIn.value === 'basic' && <Field title="User" name="user" required />}
      {signIn.value === 'basic' && <Field title="Password" name="password" type="password" />}
      {signIn.value === 'bearer' && <Field title="Token" name="token" type="password" required />}
      <div class="store-actions">
        <Button type="submit" look="primary" icon="run">
          Check the store
        </Button>
        <span class="hint">Nothing here is saved, or put into a link.</span>
      </div>
    </form>
  );
}
