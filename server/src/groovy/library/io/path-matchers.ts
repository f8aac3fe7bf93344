import { declare, method, property, staticProperty } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { GroovyPath, joinPaths } from './file'

const FileSystemsClass = defineClass('java.nio.file.FileSystems', 'Gives the one file system.')
const FileSystemClass = defineClass('java.nio.file.FileSystem', 'Makes paths, and patterns for them.')
const MatcherClass = defineClass('java.nio.file.PathMatcher', 'A pattern for paths.')

interface PathMatcher extends GroovyObject {
  readonly regex: string
}

const GLOB_TOKEN = /\\.|\*\*|\[[^\]]*\]|\{[^}]*\}|[^\w/]/gu
const WILDCARDS: Record<string, string | undefined> = { '**': '.*', '*': '[^/]*', '?': '[^/]' }

function regexOfGlob(glob: string): string {
  return glob.replace(GLOB_TOKEN, (token) => {
    if (/^\{.*\}$/.test(token)) return `(?:${token.slice(1, -1).split(',').map(regexOfGlob).join('|')})`
    if (/^\[.*\]$/.test(token)) return `(?!/)${token.replace(/^\[\^/, '[\\^').replace(/^\[!/, '[^')}`
    return WILDCARDS[token] ?? `\\Q${token.replace(/^\\/, '')}\\E`
  })
}

export function fitsGlob(path: string, glob: string): boolean {
  return invoke(path, 'matches', [regexOfGlob(glob)]) === true
}

function matcherFor(_self: Value, description: string): PathMatcher {
  const [, syntax, pattern] =
    /^(glob|regex):(.*)$/i.exec(description) ??
    raise(IllegalArgumentException, "A pattern starts with 'glob:' or 'regex:'.")
  return { groovyClass: MatcherClass, regex: syntax.toLowerCase() === 'glob' ? regexOfGlob(pattern) : pattern }
}

declare(FileSystemsClass, () => [
  staticProperty('FileSystem default', 'The one file system.', () => ({ groovyClass: FileSystemClass })),
])

declare(FileSystemClass, () => [
  property('String separator', 'A slash, on every system.', () => '/'),
  method(
    'Path getPath(String first, String... more)',
    'The path of these names.',
    (_self: Value, first: string, more: string[]) => new GroovyPath(joinPaths(first, ...more)),
  ),
  method('PathMatcher getPathMatcher(String pattern)', 'For a pattern such as `glob:**.md` or `regex:.*`.', matcherFor),
])

declare(MatcherClass, () => [
  method('boolean matches(Path path)', 'Whether the whole path fits.', ({ regex }: PathMatcher, { path }: GroovyPath) =>
    invoke(path, 'matches', [regex]),
  ),
])
