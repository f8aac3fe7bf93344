import { extensionOf } from '../../source/paths'
import type { Site } from '../model/site'

export interface Arrival {
  readonly name: string
  /** `undefined` for what has no file, as a screenshot on the clipboard. */
  readonly path?: string
}

export interface Landing {
  readonly site: Site
  readonly offset: number
  /** A path in the folder that no file has, and no other arrival will. */
  freePath(folder: string, name: string): string
}

export interface Embedding {
  readonly snippet: string
  /** Where the file has to be copied to, since it is not in the site yet. */
  readonly copyTo?: string
}

export type FileKind = 'image' | 'video' | 'audio' | 'style' | 'script' | 'other'

const KINDS: readonly (readonly [FileKind, RegExp])[] = [
  ['image', /^\.(?:a?png|avif|bmp|gif|ico|jpe?g|svg|webp)$/],
  ['video', /^\.(?:mp4|webm|ogv|mov)$/],
  ['audio', /^\.(?:mp3|ogg|wav|m4a|flac)$/],
  ['style', /^\.css$/],
  ['script', /^\.m?js$/],
]

export function kindOfFile(name: string): FileKind {
  return KINDS.find(([, pattern]) => pattern.test(extensionOf(name)))?.[0] ?? 'other'
}

export function inSnippet(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&')
}
