import { listFiles } from '../../source/listing'
import { parentOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import { USUAL_FOLDERS } from '../../templates/markup/resolver'
import { partsNamed } from '../../texts/markdown/part-calls'
import type { ReferenceKind } from '../index/file-references'
import type { Document } from '../index/project-index'
import { buildsDeclaredIn } from '../model/declared-builds'
import type { Site } from '../model/site'

/** All that a reference of this kind could name from a file, each with its path where it has one. */
export function namesFor(site: Site, kind: ReferenceKind, from: Document): ReadonlyMap<string, string | undefined> {
  const { names, root, fileSystem, code } = site.index
  switch (kind) {
    case 'mention':
    case 'link':
      return new Map()
    case 'build': {
      const declared = from.role === 'text' ? [] : buildsDeclaredIn(from)
      return new Map(declared.flatMap(({ name }) => (name?.kind === 'string' ? [[name.value, undefined]] : [])))
    }
    case 'page':
      return new Map(Array.from(names.page, ([name, path]) => [withoutExtension(name), path]))
    case 'layout': {
      const paths = USUAL_FOLDERS.flatMap((folder) =>
        listFiles(fileSystem, resolvePath(root, folder)).paths.map((path) => `${folder}/${path}`),
      )
      return new Map(paths.map((path) => [path, resolvePath(root, path)]))
    }
    case 'include': {
      const beside = [...code.keys()].map((path) => [pathBelow(parentOf(from.file.path), path), path] as const)
      const all = [...names.part, ...beside].filter(([, path]) => path !== from.file.path)
      return new Map(all.flatMap(([name, path]) => (name ? [[name.replace(/\.ejs$/i, ''), path]] : [])))
    }
    default: {
      if (kind !== 'part' || from.role !== 'text') return names[kind]
      const isClear = (name: string): boolean => partsNamed(withoutExtension(name), names.part.keys()).length === 1
      return new Map(Array.from(names.part, ([name, path]) => [isClear(name) ? withoutExtension(name) : name, path]))
    }
  }
}
