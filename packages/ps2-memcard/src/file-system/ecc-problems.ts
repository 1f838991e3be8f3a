import type { EccFault } from '../flash/ecc';
import type { PageFault } from '../flash/flash';
import { type Harm, type Node, namesOf } from './tree';
import type { Volume } from './volume';

const DESCRIPTIONS: Readonly<Record<EccFault, string>> = {
  corrected: 'a flipped bit, which the ECC corrects',
  missing: 'no ECC, and so cannot be verified',
  failed: 'more flipped bits than the ECC can correct',
};

/** Records ECC faults in a node, one problem for each kind. `harm` is that of a page that cannot be corrected. */
export function addEccProblems({ flash }: Volume, node: Node, faults: readonly PageFault[], harm: Harm): void {
  if (faults.length === 0) return;
  for (const kind of new Set(faults.map(({ fault }) => fault))) {
    const [{ page }, ...others] = faults.filter(({ fault }) => fault === kind);
    const pages = others.length > 0 ? `page ${page} and ${others.length} more have` : `page ${page} has`;
    node.problems.push({
      harm: kind === 'failed' ? harm : 'mendable',
      finding: {
        severity: kind === 'failed' ? 'error' : 'warning',
        code: `ecc-${kind}`,
        message: `${pages} ${DESCRIPTIONS[kind]}`,
        path: namesOf(node).join('/'),
        offset: page * flash.stride,
      },
    });
  }
}
