import type { BuildFacts } from '../../build/facts'
import type { ClassIndex } from '../../groovy/types/class-index'
import { inferTypes } from '../../groovy/types/infer'
import type { TypedProgram } from '../../groovy/types/typed-program'
import { DEFAULT_SITEMAP } from '../../script/declared-settings'
import { lazy } from '../../source/lazy'
import { coveredBy, pathBelow, resolvePath } from '../../source/paths'
import type { CodeDocument } from '../index/code-document'
import type { Document, ProjectIndex } from '../index/project-index'
import { ROLES_BY_FOLDER } from '../index/roles'
import { callersOf, templateCallsIn, type Callers, type TemplateCall } from './callers'
import { environmentOf } from './environment'
import { SiteFiles } from './site-files'
import { targetsOf, type Targets } from './targets'
import { testsIn, type Tests } from './tests-of-values'
import { Variables } from './variables'

/**
 * All that follows from the sources together. Each answer is worked out when first asked for, and holds until a change.
 */
export class Site {
  readonly files = new SiteFiles(this)
  readonly variables = new Variables(this)
  readonly scripts: readonly CodeDocument[]
  /** `undefined` where there is none, or the site reads it with classes of its own. */
  readonly sitemap: CodeDocument | undefined
  private readonly knownTargets = lazy(() => targetsOf(this.index, this.facts))
  private readonly beingTyped = new Set<string>()

  readonly typed = remembering((document): TypedProgram => {
    this.beingTyped.add(document.file.path)
    try {
      return inferTypes(document.file, document.parsed, environmentOf(this, document))
    } finally {
      this.beingTyped.delete(document.file.path)
    }
  })

  readonly callsIn = remembering((document): TemplateCall[] => templateCallsIn(this, document, this.typed(document)))
  readonly callersOf = remembering((document): Callers => callersOf(this, document))
  readonly testsIn = remembering((document): Tests => testsIn(this.typed(document)))

  /** @param facts of the last run in which the script worked; none before that, and in a workspace without trust */
  constructor(
    readonly index: ProjectIndex,
    readonly classes: ClassIndex,
    readonly facts: readonly BuildFacts[],
  ) {
    this.scripts = [...index.code.values()].filter(({ isBuildScript }) => isBuildScript)
    const usual = this.scriptsMention(/\bsitemap\s*=/) ? undefined : resolvePath(index.root, DEFAULT_SITEMAP)
    const path = facts.find(({ sitemapPath }) => sitemapPath)?.sitemapPath
    this.sitemap = index.code.get(path ?? usual ?? '')
  }

  get targets(): Targets {
    return this.knownTargets()
  }

  /** Whether the site is made from the file. It is so of assets and data too, which are no documents. */
  isSource(path: string): boolean {
    const usual = [...ROLES_BY_FOLDER.keys(), 'assets', 'data', 'html'].map((name) =>
      resolvePath(this.index.root, name),
    )
    const isInFolder = coveredBy([...usual, ...this.facts.flatMap(({ sourceFolders }) => sourceFolders)])
    return isInFolder(path) || this.index.documentAt(path) !== undefined || this.files.usersOf(path).size > 0
  }

  /** `undefined` for a file that is no source. */
  documentAt(path: string): Document | undefined {
    return this.index.documentAt(path) ?? this.index.strayAt(path)
  }

  /** The file and all that it renders, directly or not, each once. */
  *reachedFrom(first: CodeDocument, follows: (call: TemplateCall) => boolean = () => true): Iterable<CodeDocument> {
    const reached = new Set([first])
    for (const document of reached) {
      yield document
      for (const call of this.callsIn(document)) {
        const callee = this.index.code.get(call.callee)
        if (callee && follows(call)) reached.add(callee)
      }
    }
  }

  isBeingTyped({ file }: CodeDocument): boolean {
    return this.beingTyped.has(file.path)
  }

  scriptsMention(pattern: RegExp): boolean {
    return this.scripts.some(({ file }) => pattern.test(file.text))
  }

  /** As `scriptsMention`, with the classes too. */
  codeMentions(pattern: RegExp, includesTemplates = false): boolean {
    const documents = [...this.index.code.values()].filter(({ isTemplate }) => includesTemplates || !isTemplate)
    return documents.some(({ file }) => pattern.test(file.text))
  }

  /** Whether it is a script that ssg itself does not run, such as a sitemap with classes of its own. */
  isRunByUsersCode({ role, isBuildScript, file }: CodeDocument): boolean {
    return role === 'loose' && !isBuildScript && file.path !== this.sitemap?.file.path
  }

  /** A path as users know it. */
  shown(path: string): string {
    return pathBelow(this.index.root, path) ?? path
  }
}

function remembering<T>(compute: (document: CodeDocument) => T): (document: CodeDocument) => T {
  const results = new WeakMap<CodeDocument, T>()
  return (document) => {
    if (!results.has(document)) results.set(document, compute(document))
    return results.get(document) as T
  }
}
