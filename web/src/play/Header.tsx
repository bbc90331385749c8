import { examples } from 'build:examples';
import { ThemeButton } from '../theme/ThemeButton.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Menu, type MenuItem, Popover } from '../ui/Popover.tsx';
import { plural } from '../ui/words.ts';
import type { Playground } from './playground.ts';
import { Share } from './Share.tsx';

function exampleItems(playground: Playground): MenuItem[] {
  return examples.map(({ slug, title, summary }) => ({
    title,
    detail: summary,
    choose: () => playground.openExample(slug),
  }));
}

function draftItems(playground: Playground): MenuItem[] {
  const blank = {
    title: 'New draft',
    detail: 'Start from two empty texts. Whatever you edit is kept in this list.',
    choose: () => playground.openBlank(),
  };
  const drafts = playground.drafts.list().map((draft) => {
    const time = new Date(draft.savedAt).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    const lines = `${draft.description}\n${draft.data}`.split('\n').length;
    return {
      title: draft.title,
      detail: `Edited ${time} · ${plural(lines, 'line')}`,
      choose: () => playground.openDraft(draft),
    };
  });
  return [blank, ...drafts];
}

export function Header({ playground }: { playground: Playground }) {
  return (
    <header class="top-bar">
      <h1>
        <a href="../">
          <Icon name="logo" />
          <span>
            RDD <span>Playground</span>
          </span>
        </a>
      </h1>
      <nav aria-label="Main">
        <Menu title="Examples" items={() => exampleItems(playground)} />
        <Menu title="Drafts" items={() => draftItems(playground)} />
        <a class="button" href="../tutorial/">
          Tutorial
        </a>
        <a class="button" href="../reference/">
          Reference
        </a>
      </nav>
      {!playground.drafts.areKept.value && (
        <p class="unsaved">
          This browser is not keeping your draft. Download or share it to keep it.
        </p>
      )}
      <div class="top-actions">
        <ThemeButton />
        <Popover title="Share" kind="dialog" icon="link">
          {() => <Share playground={playground} />}
        </Popover>
      </div>
    </header>
  );
}
