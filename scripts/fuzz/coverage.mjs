// Which probes have been reached, and roughly how often in one input.

/** Remembers what the inputs so far made the probes count. */
export class Coverage {
  #hits;
  #probes;
  /** For each probe, one bit for each power of two that its count has been. */
  #seen;

  constructor({ hits, probes }) {
    this.#hits = hits;
    this.#probes = probes;
    // What ran while the modules loaded and the seeds were made is not to the fuzzer's credit.
    this.#seen = new Int32Array(hits.fill(0).length);
  }

  /** Takes in and clears the counts of the last input, and says whether it did something new. */
  absorb() {
    let isNew = false;
    for (let probe = 0; probe < this.#hits.length; probe++) {
      if (this.#hits[probe] === 0) continue;
      const magnitude = 1 << Math.clz32(this.#hits[probe]);
      isNew ||= (this.#seen[probe] & magnitude) === 0;
      this.#seen[probe] |= magnitude;
    }
    this.#hits.fill(0);
    return isNew;
  }

  /** For each file that matches, how many probes it has and the lines of those never reached. */
  byFile(pattern) {
    const files = new Map();
    for (const [probe, { file, line }] of this.#probes.entries()) {
      if (!pattern.test(file)) continue;
      if (!files.has(file)) files.set(file, { file, probes: 0, missed: [] });
      files.get(file).probes++;
      if (this.#seen[probe] === 0) files.get(file).missed.push(line);
    }
    return [...files.values()].sort((a, b) => a.file.localeCompare(b.file));
  }

  /** How many probes the matching files have, and how many of them were reached. */
  total(pattern) {
    const sum = (count) => this.byFile(pattern).reduce((total, file) => total + count(file), 0);
    return { probes: sum(({ probes }) => probes), reached: sum(({ probes, missed }) => probes - missed.length) };
  }
}
