import { normalizeTarget, outsideFailure } from '../../output/output'
import { errorAt, warningAt, type Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'

/** A page or an asset. */
interface Claim {
  readonly targetPath: string
  readonly place: Place
  /** What messages call its source. */
  readonly origin: string
}

/** Decides which page or asset may write each file, and reports the others. */
export class TargetClaims {
  private readonly owners = new Map<string, Claim>()
  private readonly byFoldedTarget = new Map<string, Claim>()
  private readonly conflicts = new Map<string, Problem>()

  constructor(private readonly report: (problem: Problem) => void) {}

  /** Whether the claim is the first one, and lies inside the output folder. */
  add(claim: Claim): boolean {
    const { targetPath, place, origin } = claim
    if ((normalizeTarget(targetPath) ?? '.') === '.') {
      this.report(outsideFailure(targetPath).problemAt(place))
      return false
    }
    const owner = this.owners.get(targetPath)
    if (!owner) {
      this.owners.set(targetPath, claim)
      this.warnOfTwin(claim)
      return true
    }
    const message = `Two sources have the target '${targetPath}': '${owner.origin}' and '${origin}'.`
    const notes = [{ message: 'the first is at', place: owner.place }]
    const problem = { ...errorAt(place, 'duplicate-target', message), notes }
    this.report(problem)
    this.conflicts.set(targetPath, problem)
    return false
  }

  ownerOf(targetPath: string): Claim | undefined {
    return this.owners.get(targetPath)
  }

  /** Where two sources want a file, neither gets it. */
  conflictOver(targetPath: string): Problem | undefined {
    return this.conflicts.get(targetPath)
  }

  private warnOfTwin(claim: Claim): void {
    const folded = claim.targetPath.toLowerCase()
    const twin = this.byFoldedTarget.get(folded)
    if (!twin) return void this.byFoldedTarget.set(folded, claim)
    const message = `The targets '${twin.targetPath}' and '${claim.targetPath}' differ only in case, so on Windows and macOS one replaces the other.`
    const notes = [{ message: 'the first is at', place: twin.place }]
    this.report({ ...warningAt(claim.place, 'target-case', message), notes })
  }
}
