// Bundles the console and the client's page into dist, from where the gateway serves them.
import { build } from 'esbuild'
import { writeLicences } from './licences.js'

/** The oldest browsers that each page is built for. Clients' phones are older than staff's computers. */
const TARGETS = {
  console: ['chrome120', 'firefox121', 'safari17.2'],
  'client-page': ['chrome108', 'firefox115', 'safari15.4'],
}

for (const [page, target] of Object.entries(TARGETS)) {
  const { metafile } = await build({
    entryPoints: {
      index: `src/${page}/index.html`,
      icon: `src/${page}/icon.svg`,
      main: `src/${page}/main.tsx`,
      styles: `src/${page}/styles/index.css`,
    },
    outdir: `dist/${page}`,
    assetNames: '[name]',
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    bundle: true,
    minify: true,
    format: 'esm',
    target,
    metafile: true,
    logLevel: 'warning',
  })
  await writeLicences(metafile, `dist/${page}/licences.txt`)
}
