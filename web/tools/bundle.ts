import { basename, join, resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { noteLicences } from './notices.ts';
import { assets, intermediate, root, source } from './paths.ts';

const common = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: 'esm',
  target: ['chrome123', 'firefox120', 'safari17.5'],
  alias: { 'go-wasm-exec': join(intermediate, 'wasm_exec.js') },
  logLevel: 'warning',
} satisfies BuildOptions;

const inlineCss: Plugin = {
  name: 'inline-css',
  setup(plugin) {
    plugin.onResolve({ filter: /\.css\?inline$/ }, ({ path, resolveDir }) => ({
      path: basename(path),
      namespace: 'inline-css',
      pluginData: resolve(resolveDir, path.replace('?inline', '')),
    }));
    plugin.onLoad({ filter: /./, namespace: 'inline-css' }, async ({ pluginData }) => {
      const { outputFiles } = await build({ ...common, entryPoints: [pluginData], write: false });
      return { contents: outputFiles[0]?.text ?? '', loader: 'text' };
    });
  },
};

/** Source text of the `build:…` modules, by name. */
export type GeneratedModules = Record<string, string>;

function generated(modules: GeneratedModules): Plugin {
  return {
    name: 'generated',
    setup(plugin) {
      plugin.onResolve({ filter: /^build:/ }, ({ path }) =>
        path in modules ? { path: path.slice('build:'.length), namespace: 'build' } : undefined,
      );
      plugin.onLoad({ filter: /./, namespace: 'build' }, ({ path }) => ({
        contents: modules[`build:${path}`],
      }));
    },
  };
}

export interface Bundle {
  /** The entry's file name in assets/. */
  file: string;
  /** The chunks that it imports at once. */
  imports: string[];
}

/** Bundles one entry of web/src into assets/, under a content-hashed name. */
export async function bundleAsset(
  name: string,
  entry: string,
  modules: GeneratedModules = {},
  options: BuildOptions = {},
): Promise<Bundle> {
  const { metafile } = await build({
    ...common,
    entryPoints: { [name]: join(source, entry) },
    outdir: assets,
    loader: { '.woff2': 'file' },
    entryNames: '[name]-[hash]',
    plugins: [noteLicences, inlineCss, generated(modules)],
    ...options,
    metafile: true,
  });
  for (const [path, output] of Object.entries(metafile.outputs)) {
    if (output.entryPoint !== `web/src/${entry}`) continue;
    const imports = output.imports.filter(({ kind }) => kind === 'import-statement');
    return { file: basename(path), imports: imports.map((chunk) => basename(chunk.path)) };
  }
  throw new Error(`Bundling ${entry} wrote no file.`);
}

/** Bundles one entry of web/src into a file whose address never changes. Returns its inputs. */
export async function bundleStable(outfile: string, entry: string, modules: GeneratedModules) {
  const { metafile } = await build({
    ...common,
    entryPoints: [join(source, entry)],
    outfile,
    plugins: [noteLicences, inlineCss, generated(modules)],
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}
