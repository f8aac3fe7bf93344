import { lazy } from '../../source/lazy'
import type { SourceFile } from '../../source/source-file'
import { parseFrontMatter, type FrontMatter } from '../front-matter/front-matter'
import { convertAsciiDoc, type AsciiDocBody } from './convert'
import { readHeader, type AsciiDocFrontMatter } from './header'
import { contentsOf } from './html-contents'
import type { AsciiDocSettings, Attributes } from './settings'

interface Version {
  readonly frontMatter: AsciiDocFrontMatter
  body?: AsciiDocBody
}

export interface ReadyBody {
  readonly html: string
  /** By path. */
  readonly includes: ReadonlyMap<string, unknown>
}

/** What only the editor and the tests ask for needs the text converted once more. */
function completed(ready: ReadyBody | undefined, convert: () => AsciiDocBody): AsciiDocBody {
  if (!ready) return convert()
  return {
    ...contentsOf(ready.html),
    html: ready.html,
    problems: [],
    includedPaths: [...ready.includes.keys()],
    get inclusions() {
      return convert().inclusions
    },
    landmarks: () => convert().landmarks(),
    codeBlocks: () => convert().codeBlocks(),
  }
}

const keys = new WeakMap<Attributes, string>()

function keyOf(attributes: Attributes): string {
  const key = keys.get(attributes) ?? JSON.stringify([...attributes])
  keys.set(attributes, key)
  return key
}

/** Its front matter and its body both depend on the build's attributes, and are made once for each set of them. */
export class AsciiDocText {
  private readonly block: FrontMatter
  private readonly versions = new Map<string, Version>()

  constructor(readonly file: SourceFile) {
    this.block = parseFrontMatter(file)
  }

  /** Of the headers and bodies that have been made so far. */
  get includedPaths(): string[] {
    return [...this.versions.values()].flatMap(({ frontMatter, body }) => [
      ...frontMatter.includedPaths,
      ...(body?.includedPaths ?? []),
    ])
  }

  frontMatter(settings: AsciiDocSettings): AsciiDocFrontMatter {
    return this.versionFor(settings).frontMatter
  }

  hasBody({ attributes }: AsciiDocSettings): boolean {
    return this.versions.get(keyOf(attributes))?.body !== undefined
  }

  /** @param ready gives what another thread has made of the text, without any problem */
  body(settings: AsciiDocSettings, ready?: () => ReadyBody | undefined): AsciiDocBody {
    const convert = lazy(() => convertAsciiDoc(this.file, this.block, settings))
    return (this.versionFor(settings).body ??= completed(ready?.(), convert))
  }

  private versionFor(settings: AsciiDocSettings): Version {
    const key = keyOf(settings.attributes)
    const version = this.versions.get(key) ?? { frontMatter: readHeader(this.file, this.block, settings) }
    this.versions.set(key, version)
    return version
  }
}
