import type { FileSystem } from '../../source/file-system'
import { extensionOf, nameOf, parentOf, pathBelow } from '../../source/paths'

/** By name, in lower case. `null` unsets one. A value that ends in `@` yields to the text's own. */
export type Attributes = ReadonlyMap<string, string | null>

export const NO_ATTRIBUTES: Attributes = new Map()

/** A build that unsets it leaves code to the highlighter that each text names. */
export const HIGHLIGHT_ATTRIBUTE = 'ssg-highlight'

export function highlightsCode(attributes: Attributes): boolean {
  return attributes.get(HIGHLIGHT_ATTRIBUTE) !== null
}

/** All that an AsciiDoc text depends on beside itself. */
export interface AsciiDocSettings {
  /** The project's folder, which no include can leave. */
  readonly root: string
  readonly fileSystem: FileSystem
  /** Those of the build. */
  readonly attributes: Attributes
}

/** The attributes that tell a text where it is. They start at the project, so that they are the same on any machine. */
export function fileAttributesOf(path: string, root: string): Map<string, string> {
  const name = nameOf(path)
  const suffix = name.slice(name.length - extensionOf(name).length)
  return new Map([
    ['docdir', pathBelow(root, parentOf(path)) || '.'],
    ['docfile', pathBelow(root, path) ?? name],
    ['docname', name.slice(0, name.length - suffix.length)],
    ['docfilesuffix', suffix],
  ])
}
