import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { aliases } from '../../scripts/build/aliases.ts';
import { noticesFor } from '../../scripts/build/notices.ts';
import { CONTENT_SECURITY_POLICY } from './src/protocol.ts';

/** What the app needs on a plain static host: its policy in the page, a service worker, and its licences. */
const standalone: Plugin = {
  name: 'standalone',
  enforce: 'post',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
  generateBundle(_, bundle) {
    const files = ['./', ...Object.keys(bundle), ...readdirSync('public')];
    const version = createHash('sha256').update(files.join()).digest('hex').slice(0, 12);
    const worker = readFileSync('src/service-worker.js', 'utf8').replace(
      'self.BUILD',
      JSON.stringify({ version, files }),
    );
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source: worker });

    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    const notices = [
      noticesFor(modules.filter((id) => !id.startsWith('\0'))),
      readFileSync('../pkx-core/NOTICE.txt', 'utf8'),
    ];
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: notices.join('\n') });
  },
};

export default defineConfig({
  base: './',
  logLevel: 'warn',
  resolve: { alias: aliases },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  plugins: [standalone],
  build: {
    outDir: 'dist/app',
    target: 'es2022',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    // glTF-Transform's reader for Node, which the app never uses, names these.
    rolldownOptions: {
      external: (id, importer = '') => id.startsWith('node:') && importer.includes('@gltf-transform'),
    },
  },
});
