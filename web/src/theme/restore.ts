// A blocking script of its own, so that the first paint has the right colours.

import { restoreTheme } from './theme.ts';

restoreTheme();
