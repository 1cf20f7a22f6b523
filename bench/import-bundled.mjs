import { build } from 'vite';

/** Imports a module that Node cannot load as it is: TypeScript, or one with an import replaced. */
export async function importBundled(entry, alias = {}) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
  });
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
}
