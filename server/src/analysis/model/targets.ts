import type { BuildFacts } from '../../build/facts'
import { decode, filesFor } from '../../site/links/link-paths'
import { pageTarget, textTarget } from '../../site/tasks/target-paths'
import { lazy } from '../../source/lazy'
import { listFiles } from '../../source/listing'
import { resolvePath, withoutExtension } from '../../source/paths'
import { parseUrl } from '../html/addresses'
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
    readonly arePretty: boolean,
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
    return this.ofSource(text.file.path) ?? usualTargetOf(text, this.arePretty) ?? `${withoutExtension(text.name)}.html`
  }
}

/** `undefined` where its permalink gives it none. */
export function usualTargetOf(
  { name, frontMatter }: Pick<TextDocument, 'name' | 'frontMatter'>,
  isPretty: boolean,
): string | undefined {
  const target = textTarget(name, frontMatter.entries, isPretty)
  return typeof target === 'string' ? target : undefined
}

const known = new WeakMap<readonly BuildFacts[], Targets>()

/** Those of all builds. Without a run, they are what the usual folders would give. */
export function targetsOf(index: ProjectIndex, facts: readonly BuildFacts[]): Targets {
  if (facts.length === 0) return new Targets(usualTargetsIn(index), ['/'], index.settings.hasPrettyUrls)
  let targets = known.get(facts)
  if (!targets) {
    const all = new Map(facts[0].targets)
    for (const [target, source] of facts.flatMap((build) => [...build.targets]))
      if (!all.has(target)) all.set(target, source)
    const bases = facts.map(({ baseUrl }) => baseUrl.replace(/\/*$/, '/'))
    const paths = bases.flatMap((base) => decode(parseUrl(base, 'https://host')?.pathname ?? '/'))
    const roots = [...new Set([...bases, ...paths, '/'])].sort((a, b) => b.length - a.length)
    known.set(facts, (targets = new Targets(all, roots, facts[0].hasPrettyUrls)))
  }
  return targets
}

function usualTargetsIn({ root, fileSystem, texts, names, settings }: ProjectIndex): Map<string, string | undefined> {
  const assets = resolvePath(root, 'assets')
  return new Map([
    ...[...texts.byPath].flatMap(([path, text]) => {
      const target = templateNameOf(text) ? usualTargetOf(text, settings.hasPrettyUrls) : undefined
      return target === undefined ? [] : [[target, path] as const]
    }),
    ...Array.from(names.page, ([name, path]) => [pageTarget(name, settings.hasPrettyUrls), path] as const),
    ...listFiles(fileSystem, assets).paths.map((path) => [path, `${assets}/${path}`] as const),
  ])
}
