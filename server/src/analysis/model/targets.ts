import type { BuildFacts } from '../../build/facts'
import { pageTarget, permalinkTarget, textTarget } from '../../site/tasks/target-paths'
import { lazy } from '../../source/lazy'
import { listFiles } from '../../source/listing'
import { resolvePath } from '../../source/paths'
import { decode, filesFor, parseUrl } from '../html/addresses'
import type { ProjectIndex } from '../index/project-index'
import { templateNameOf, type TextDocument } from '../index/text-index'

/** The files of the output, and their sources. */
export class Targets {
  private readonly bySource = lazy(() => new Map([...this.all].reverse().map(([target, source]) => [source, target])))

  /**
   * @param all the absolute path of each target's source, where it has one
   * @param roots the ways in which a link can name the root of the site, each with a final `/`, the longest first
   */
  constructor(
    readonly all: ReadonlyMap<string, string | undefined>,
    readonly roots: readonly string[],
  ) {}

  /** What a web host would serve for a path. */
  find(path: string): string | undefined {
    return filesFor(path).find((target) => this.all.has(target))
  }

  /** The first, where it has several. */
  ofSource(path: string): string | undefined {
    return this.bySource().get(path)
  }

  /** A draft has none yet, so this is the one that it will have. */
  ofText(text: TextDocument): string {
    return this.ofSource(text.file.path) ?? usualTargetOf(text)
  }
}

function usualTargetOf({ name, frontMatter }: TextDocument): string {
  const permalink = frontMatter.entries.get('permalink')?.text
  return permalink ? permalinkTarget(permalink) : textTarget(name)
}

const known = new WeakMap<readonly BuildFacts[], Targets>()

/** Those of all builds. Without a run, they are what the usual folders would give. */
export function targetsOf(index: ProjectIndex, facts: readonly BuildFacts[]): Targets {
  if (facts.length === 0) return new Targets(usualTargetsIn(index), ['/'])
  let targets = known.get(facts)
  if (!targets) {
    const all = new Map(facts[0].targets)
    for (const [target, source] of facts.flatMap((build) => [...build.targets]))
      if (!all.has(target)) all.set(target, source)
    const bases = facts.map(({ baseUrl }) => baseUrl.replace(/\/*$/, '/'))
    const paths = bases.flatMap((base) => decode(parseUrl(base, 'https://host')?.pathname ?? '/'))
    const roots = [...new Set([...bases, ...paths, '/'])].sort((a, b) => b.length - a.length)
    known.set(facts, (targets = new Targets(all, roots)))
  }
  return targets
}

function usualTargetsIn({ root, fileSystem, texts, names }: ProjectIndex): Map<string, string | undefined> {
  const assets = resolvePath(root, 'assets')
  return new Map([
    ...[...texts.byPath].flatMap(([path, text]) =>
      templateNameOf(text) ? [[usualTargetOf(text), path] as const] : [],
    ),
    ...Array.from(names.page, ([name, path]) => [pageTarget(name), path] as const),
    ...listFiles(fileSystem, assets).paths.map((path) => [path, `${assets}/${path}`] as const),
  ])
}
