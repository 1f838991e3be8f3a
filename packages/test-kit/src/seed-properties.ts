import fc from 'fast-check';

// One fixed seed makes every run alike. Set SAVEKIT_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SAVEKIT_SEED ?? 20_000_304) });
