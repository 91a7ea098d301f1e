/** The seed of every property test. Set SEED to try other cases. */
import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
