/** `npm run build`: writes dist/, unless it is up to date. */
import { hashOfSources, isBuiltFrom, markBuiltFrom } from './build/stamp';

async function main(): Promise<void> {
  const sources = hashOfSources();
  if (isBuiltFrom(sources)) return;
  // On standard error, since `npm pack` prints the package's name on standard output.
  console.error('Building…');
  const { buildAll } = await import('./build/all');
  await buildAll();
  markBuiltFrom(sources);
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
