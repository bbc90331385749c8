import { useSignal } from '@preact/signals';
import { version } from '../../../package.json';
import { webAddress } from '../links/fetch-file.ts';
import { type LinkContent, linkTo } from '../links/permalink.ts';
import { Button, CopyButton, copyText } from '../ui/Button.tsx';
import { Icon } from '../ui/Icon.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { count } from '../ui/words.ts';
import type { Playground } from './playground.ts';
import { embedCode, iframeCode, markdown } from './snippets.ts';

/** Mail and chat programs begin to cut links at about this length. */
const SAFE_LENGTH = 8000;

type Hosted = Pick<LinkContent, 'descriptionUrl' | 'dataUrl'>;

async function copyLink({ workspace, tab }: Playground, { descriptionUrl, dataUrl }: Hosted) {
  const file = workspace.dataFile.peek();
  if (file && !dataUrl) {
    throw new Error(
      `${file.name} is too large for a link. Put it on the web and give its address.`,
    );
  }
  const { description, data } = workspace.texts.peek();
  const link = await linkTo(location.origin + location.pathname, {
    ...(descriptionUrl ? { descriptionUrl: webAddress(descriptionUrl).href } : { description }),
    ...(dataUrl ? { dataUrl: webAddress(dataUrl).href } : { data }),
    query: workspace.query.peek(),
    tab: tab.peek(),
    entail: workspace.reading.peek().entail,
  });
  return { link, isCopied: await copyText(link) };
}

function HostedFiles({ onSubmit }: { onSubmit(hosted: Hosted): void }) {
  function submit(event: SubmitEvent) {
    event.preventDefault();
    onSubmit(Object.fromEntries(new FormData(event.currentTarget as HTMLFormElement)));
  }
  return (
    <details>
      <summary>Link to files on the web</summary>
      <form onSubmit={submit}>
        <p class="hint">For large examples. A side without an address goes into the link itself.</p>
        <label>
          Address of the description
          <input name="descriptionUrl" type="url" placeholder="https://" />
        </label>
        <label>
          Address of the data
          <input name="dataUrl" type="url" placeholder="https://" />
        </label>
        <Button type="submit" look="outlined" icon="link">
          Copy this link
        </Button>
      </form>
    </details>
  );
}

/** Copies a link as it opens, and offers the other ways to share. */
export function Share({ playground }: { playground: Playground }) {
  const hosted = useSignal<Hosted>({});
  const { value, error } = useAnswer(() => copyLink(playground, hosted.value), [hosted.value]);
  const { texts, dataFile, reading } = playground.workspace;
  return (
    <div class="share">
      <p class="share-outcome" aria-live="polite">
        {value?.isCopied && <Icon name="holds" />}
        {error && <Icon name="warning" />}
        {error ?? (value && (value.isCopied ? 'Link copied' : 'Copy this link'))}
      </p>
      {value && (
        <>
          <input
            readOnly
            aria-label="Link"
            value={value.link}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
          <p class="hint">
            {value.link.length > SAFE_LENGTH
              ? `It has ${count(value.link.length)} characters, and some mail programs will cut it.`
              : 'Everything is in the link itself. Nothing was uploaded.'}
          </p>
        </>
      )}
      {value && !dataFile.value && (
        <div class="share-formats">
          <CopyButton
            look="outlined"
            text={() =>
              embedCode(texts.peek(), new URL('../embed.js', location.href), reading.peek().entail)
            }
          >
            Copy as embed code
          </CopyButton>
          <CopyButton look="outlined" text={() => iframeCode(value.link)}>
            Copy as iframe
          </CopyButton>
          <CopyButton look="outlined" text={() => markdown(texts.peek(), value.link)}>
            Copy as Markdown
          </CopyButton>
        </div>
      )}
      <HostedFiles
        onSubmit={(addresses) => {
          hosted.value = addresses;
        }}
      />
      <p class="hint">RDD Playground {version}</p>
    </div>
  );
}
